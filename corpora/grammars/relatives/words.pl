% The words of the grammar. The lists are model-labelled.

%!  determiner(?Word, ?Quantifier, ?Number)
determiner(a, a, singular).        determiner(an, a, singular).
determiner(the, the, _).           determiner(some, some, _).
determiner(every, every, singular). determiner(each, every, singular).
determiner(all, every, plural).    determiner(no, no, _).
determiner(this, this, singular).  determiner(these, this, plural).

%!  pronoun(?Word, ?Constant, ?Case, ?Agreement, ?Sort)
pronoun(i, i, subject, first, person).       pronoun(me, i, object, first, person).
pronoun(you, you, _, plural, person).        pronoun(it, it, _, singular, thing).
pronoun(he, he, subject, singular, person).  pronoun(him, he, object, singular, person).
pronoun(she, she, subject, singular, person). pronoun(her, she, object, singular, person).
pronoun(we, we, subject, plural, person).    pronoun(us, we, object, plural, person).
pronoun(they, they, subject, plural, person). pronoun(them, they, object, plural, person).

%!  relative_word(?Word, ?Sort, ?Case)
relative_word(that, _, _).
relative_word(who, person, _).       relative_word(who, animal, _).
relative_word(whom, person, object). relative_word(whom, animal, object).
relative_word(which, thing, _).      relative_word(which, animal, _).

copula(is, singular). copula(are, plural). copula(am, first).
copula(was, singular). copula(was, first). copula(were, plural).

preposition(about). preposition(at). preposition(for). preposition(from). preposition(in).
preposition(on). preposition(to). preposition(with).

adverb(again). adverb(early). adverb(late). adverb(often). adverb(quickly). adverb(quietly).
adverb(slowly). adverb(today). adverb(yesterday).

adjective(angry). adjective(bad). adjective(beautiful). adjective(big). adjective(black).
adjective(blue). adjective(brown). adjective(clever). adjective(cold). adjective(dull).
adjective(empty). adjective(famous). adjective(good). adjective(green). adjective(happy).
adjective(heavy). adjective(hungry). adjective(interesting). adjective(kind). adjective(large).
adjective(little). adjective(long). adjective(new). adjective(nice). adjective(old). adjective(red).
adjective(rich). adjective(sad). adjective(short). adjective(small). adjective(smart).
adjective(tall). adjective(tired). adjective(white). adjective(young).

% Any other capitalised word is a name too.
proper_name(adam). proper_name(alice). proper_name(amy). proper_name(ann). proper_name(anna).
proper_name(bill). proper_name(bob). proper_name(cathy). proper_name(eve). proper_name(fred).
proper_name(ida). proper_name(jack). proper_name(jane). proper_name(jill). proper_name(joe).
proper_name(john). proper_name(kim). proper_name(mary). proper_name(omar). proper_name(paul).
proper_name(peter). proper_name(sam). proper_name(sue). proper_name(tom).

%!  noun(?Singular, ?Plural, ?Sort)
noun(artist, artists, person). noun(author, authors, person). noun(baker, bakers, person).
noun(boy, boys, person). noun(child, children, person). noun(cook, cooks, person).
noun(doctor, doctors, person). noun(editor, editors, person). noun(farmer, farmers, person).
noun(father, fathers, person). noun(friend, friends, person). noun(girl, girls, person).
noun(king, kings, person). noun(lady, ladies, person). noun(maiden, maidens, person).
noun(man, men, person). noun(mother, mothers, person). noun(neighbour, neighbours, person).
noun(nurse, nurses, person). noun(person, people, person). noun(poet, poets, person).
noun(priest, priests, person). noun(professor, professors, person). noun(queen, queens, person).
noun(reader, readers, person). noun(sailor, sailors, person). noun(student, students, person).
noun(teacher, teachers, person). noun(thief, thieves, person). noun(woman, women, person).
noun(writer, writers, person).

noun(bird, birds, animal). noun(cat, cats, animal). noun(cow, cows, animal).
noun(dog, dogs, animal). noun(donkey, donkeys, animal). noun(fish, fish, animal).
noun(fox, foxes, animal). noun(hen, hens, animal). noun(horse, horses, animal).
noun(mouse, mice, animal). noun(owl, owls, animal). noun(rabbit, rabbits, animal).
noun(rat, rats, animal). noun(sheep, sheep, animal). noun(wolf, wolves, animal).

noun(apple, apples, thing). noun(article, articles, thing). noun(ball, balls, thing).
noun(bed, beds, thing). noun(bicycle, bicycles, thing). noun(boat, boats, thing).
noun(bone, bones, thing). noun(book, books, thing). noun(box, boxes, thing).
noun(bread, breads, thing). noun(cake, cakes, thing). noun(car, cars, thing).
noun(chair, chairs, thing). noun(cheese, cheeses, thing). noun(city, cities, thing).
noun(computer, computers, thing). noun(cottage, cottages, thing). noun(cup, cups, thing).
noun(diamond, diamonds, thing). noun(door, doors, thing). noun(film, films, thing).
noun(flower, flowers, thing). noun(garden, gardens, thing). noun(gift, gifts, thing).
noun(hat, hats, thing). noun(house, houses, thing). noun(key, keys, thing).
noun(kitchen, kitchens, thing). noun(knife, knives, thing). noun(lamp, lamps, thing).
noun(letter, letters, thing). noun(library, libraries, thing). noun(malt, malts, thing).
noun(map, maps, thing). noun(paper, papers, thing). noun(park, parks, thing).
noun(pen, pens, thing). noun(picture, pictures, thing). noun(poem, poems, thing).
noun(present, presents, thing). noun(report, reports, thing). noun(review, reviews, thing).
noun(river, rivers, thing). noun(room, rooms, thing). noun(school, schools, thing).
noun(shelf, shelves, thing). noun(shop, shops, thing). noun(song, songs, thing).
noun(story, stories, thing). noun(table, tables, thing). noun(town, towns, thing).
noun(tree, trees, thing). noun(village, villages, thing). noun(window, windows, thing).

%!  frame(?Verb, ?Frame)
frame(arrive, intransitive). frame(bark, intransitive). frame(break, intransitive).
frame(burn, intransitive). frame(close, intransitive). frame(come, intransitive).
frame(cry, intransitive). frame(dance, intransitive). frame(die, intransitive).
frame(disappear, intransitive). frame(dream, intransitive). frame(eat, intransitive).
frame(fall, intransitive). frame(fly, intransitive). frame(grow, intransitive).
frame(jump, intransitive). frame(laugh, intransitive). frame(leave, intransitive).
frame(live, intransitive). frame(meow, intransitive). frame(open, intransitive).
frame(play, intransitive). frame(read, intransitive). frame(run, intransitive).
frame(sing, intransitive). frame(sleep, intransitive). frame(smile, intransitive).
frame(snore, intransitive). frame(swim, intransitive). frame(talk, intransitive).
frame(wait, intransitive). frame(walk, intransitive). frame(win, intransitive).
frame(work, intransitive). frame(write, intransitive).

frame(admire, transitive). frame(bake, transitive). frame(bite, transitive).
frame(break, transitive). frame(bring, transitive). frame(build, transitive).
frame(burn, transitive). frame(buy, transitive). frame(call, transitive). frame(carry, transitive).
frame(catch, transitive). frame(chase, transitive). frame(clean, transitive).
frame(close, transitive). frame(complete, transitive). frame(cook, transitive).
frame(draw, transitive). frame(drink, transitive). frame(drop, transitive). frame(eat, transitive).
frame(feed, transitive). frame(find, transitive). frame(finish, transitive).
frame(follow, transitive). frame(greet, transitive). frame(hate, transitive).
frame(have, transitive). frame(hear, transitive). frame(help, transitive). frame(hit, transitive).
frame(hold, transitive). frame(invite, transitive). frame(keep, transitive).
frame(kick, transitive). frame(kill, transitive). frame(kiss, transitive). frame(know, transitive).
frame(leave, transitive). frame(like, transitive). frame(lose, transitive). frame(love, transitive).
frame(make, transitive). frame(meet, transitive). frame(milk, transitive). frame(need, transitive).
frame(open, transitive). frame(own, transitive). frame(paint, transitive).
frame(photograph, transitive). frame(praise, transitive). frame(publish, transitive).
frame(read, transitive). frame(review, transitive). frame(see, transitive). frame(sell, transitive).
frame(send, transitive). frame(sing, transitive). frame(steal, transitive). frame(take, transitive).
frame(teach, transitive). frame(thank, transitive). frame(toss, transitive). frame(use, transitive).
frame(visit, transitive). frame(want, transitive). frame(wash, transitive).
frame(watch, transitive). frame(win, transitive). frame(worry, transitive).
frame(write, transitive).

frame(bring, ditransitive). frame(buy, ditransitive). frame(give, ditransitive).
frame(hand, ditransitive). frame(lend, ditransitive). frame(offer, ditransitive).
frame(owe, ditransitive). frame(sell, ditransitive). frame(send, ditransitive).
frame(show, ditransitive). frame(teach, ditransitive). frame(write, ditransitive).

frame(bring, object_and(to)). frame(give, object_and(to)). frame(hand, object_and(to)).
frame(introduce, object_and(to)). frame(lend, object_and(to)). frame(offer, object_and(to)).
frame(owe, object_and(to)). frame(read, object_and(to)). frame(sell, object_and(to)).
frame(send, object_and(to)). frame(show, object_and(to)). frame(take, object_and(to)).
frame(teach, object_and(to)). frame(write, object_and(to)).

frame(bake, object_and(for)). frame(build, object_and(for)). frame(buy, object_and(for)).
frame(cook, object_and(for)). frame(make, object_and(for)).

frame(borrow, object_and(from)). frame(buy, object_and(from)). frame(receive, object_and(from)).
frame(steal, object_and(from)). frame(take, object_and(from)).

frame(leave, object_and(on)). frame(put, object_and(on)).

frame(find, object_and(in)). frame(keep, object_and(in)). frame(leave, object_and(in)).
frame(put, object_and(in)).

frame(belong, oblique(to)). frame(come, oblique(to)). frame(go, oblique(to)).
frame(listen, oblique(to)). frame(speak, oblique(to)). frame(talk, oblique(to)).
frame(walk, oblique(to)). frame(write, oblique(to)).

frame(dream, oblique(about)). frame(talk, oblique(about)). frame(think, oblique(about)).
frame(write, oblique(about)).

frame(bark, oblique(at)). frame(laugh, oblique(at)). frame(look, oblique(at)).
frame(smile, oblique(at)).

frame(lie, oblique(in)). frame(live, oblique(in)). frame(sit, oblique(in)).
frame(sleep, oblique(in)). frame(work, oblique(in)).

frame(depend, oblique(on)). frame(lie, oblique(on)). frame(sit, oblique(on)).
frame(sleep, oblique(on)).

frame(dance, oblique(with)). frame(live, oblique(with)). frame(play, oblique(with)).
frame(talk, oblique(with)). frame(work, oblique(with)).

frame(look, oblique(for)). frame(wait, oblique(for)). frame(work, oblique(for)).

frame(come, oblique(from)).

frame(believe, clausal). frame(claim, clausal). frame(hear, clausal). frame(hope, clausal).
frame(know, clausal). frame(say, clausal). frame(think, clausal).

%!  verb(?Base, ?ThirdSingular, ?Past)
verb(admire, admires, admired). verb(arrive, arrives, arrived). verb(bake, bakes, baked).
verb(bark, barks, barked). verb(believe, believes, believed). verb(belong, belongs, belonged).
verb(bite, bites, bit). verb(borrow, borrows, borrowed). verb(break, breaks, broke).
verb(bring, brings, brought). verb(build, builds, built). verb(burn, burns, burned).
verb(buy, buys, bought). verb(call, calls, called). verb(carry, carries, carried).
verb(catch, catches, caught). verb(chase, chases, chased). verb(claim, claims, claimed).
verb(clean, cleans, cleaned). verb(close, closes, closed). verb(come, comes, came).
verb(complete, completes, completed). verb(cook, cooks, cooked). verb(cry, cries, cried).
verb(dance, dances, danced). verb(depend, depends, depended). verb(die, dies, died).
verb(disappear, disappears, disappeared). verb(draw, draws, drew). verb(dream, dreams, dreamed).
verb(drink, drinks, drank). verb(drop, drops, dropped). verb(eat, eats, ate).
verb(fall, falls, fell). verb(feed, feeds, fed). verb(find, finds, found).
verb(finish, finishes, finished). verb(fly, flies, flew). verb(follow, follows, followed).
verb(give, gives, gave). verb(go, goes, went). verb(greet, greets, greeted).
verb(grow, grows, grew). verb(hand, hands, handed). verb(hate, hates, hated). verb(have, has, had).
verb(hear, hears, heard). verb(help, helps, helped). verb(hit, hits, hit). verb(hold, holds, held).
verb(hope, hopes, hoped). verb(introduce, introduces, introduced). verb(invite, invites, invited).
verb(jump, jumps, jumped). verb(keep, keeps, kept). verb(kick, kicks, kicked).
verb(kill, kills, killed). verb(kiss, kisses, kissed). verb(know, knows, knew).
verb(laugh, laughs, laughed). verb(leave, leaves, left). verb(lend, lends, lent).
verb(lie, lies, lay). verb(like, likes, liked). verb(listen, listens, listened).
verb(live, lives, lived). verb(look, looks, looked). verb(lose, loses, lost).
verb(love, loves, loved). verb(make, makes, made). verb(meet, meets, met).
verb(meow, meows, meowed). verb(milk, milks, milked). verb(need, needs, needed).
verb(offer, offers, offered). verb(open, opens, opened). verb(owe, owes, owed).
verb(own, owns, owned). verb(paint, paints, painted). verb(photograph, photographs, photographed).
verb(play, plays, played). verb(praise, praises, praised). verb(publish, publishes, published).
verb(put, puts, put). verb(read, reads, read). verb(receive, receives, received).
verb(review, reviews, reviewed). verb(run, runs, ran). verb(say, says, said). verb(see, sees, saw).
verb(sell, sells, sold). verb(send, sends, sent). verb(show, shows, showed).
verb(sing, sings, sang). verb(sit, sits, sat). verb(sleep, sleeps, slept).
verb(smile, smiles, smiled). verb(snore, snores, snored). verb(speak, speaks, spoke).
verb(steal, steals, stole). verb(swim, swims, swam). verb(take, takes, took).
verb(talk, talks, talked). verb(teach, teaches, taught). verb(thank, thanks, thanked).
verb(think, thinks, thought). verb(toss, tosses, tossed). verb(use, uses, used).
verb(visit, visits, visited). verb(wait, waits, waited). verb(walk, walks, walked).
verb(want, wants, wanted). verb(wash, washes, washed). verb(watch, watches, watched).
verb(win, wins, won). verb(work, works, worked). verb(worry, worries, worried).
verb(write, writes, wrote).
