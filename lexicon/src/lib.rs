//! Sparse terms, a taxonomy of sorts with inherited properties, and word forms, after section 6 of
//! Tarau, Dahl and Fall (1995). Nothing here knows the engine, or any one natural language.
