% Verbs: what each one does, and its forms.

%!  frame(?Verb, ?Particle, ?Class)
%   Verb, with Particle or `none`, takes the complements of Class. Where a verb
%   has several classes, the first that fits the sentence is taken.

% Ida goes to the hall.
frame(amble, none, go). frame(arrive, none, go). frame(ascend, none, go). frame(climb, none, go).
frame(come, none, go). frame(crawl, none, go). frame(creep, none, go). frame(cycle, none, go).
frame(dash, none, go). frame(descend, none, go). frame(drive, none, go). frame(escape, none, go).
frame(fall, none, go). frame(flee, none, go). frame(fly, none, go). frame(get, none, go).
frame(go, none, go). frame(head, none, go). frame(hike, none, go). frame(hop, none, go).
frame(hurry, none, go). frame(jog, none, go). frame(journey, none, go). frame(jump, none, go).
frame(limp, none, go). frame(march, none, go). frame(move, none, go). frame(proceed, none, go).
frame(race, none, go). frame(relocate, none, go). frame(retreat, none, go). frame(return, none, go).
frame(ride, none, go). frame(run, none, go). frame(rush, none, go). frame(sail, none, go).
frame(saunter, none, go). frame(scurry, none, go). frame(skip, none, go). frame(sneak, none, go).
frame(sprint, none, go). frame(step, none, go). frame(stride, none, go). frame(stroll, none, go).
frame(stumble, none, go). frame(swim, none, go). frame(tiptoe, none, go). frame(travel, none, go).
frame(trot, none, go). frame(trudge, none, go). frame(venture, none, go). frame(wade, none, go).
frame(walk, none, go). frame(wander, none, go).

% Ida enters the hall; Ida follows Omar.
frame(approach, none, enter). frame(enter, none, enter). frame(follow, none, enter).
frame(join, none, enter). frame(reach, none, enter). frame(visit, none, enter).

% Ida leaves the hall; Ida leaves the key.
frame(depart, none, leave). frame(exit, none, leave). frame(leave, none, leave).

% Ida stays in the hall.
frame(remain, none, stay). frame(stay, none, stay).

% Ida sits on the bench.
frame(hang, none, rest). frame(hide, none, rest). frame(lie, down, rest). frame(lie, none, rest).
frame(live, none, rest). frame(rest, none, rest). frame(sit, down, rest). frame(sit, none, rest).
frame(sleep, none, rest). frame(stand, none, rest). frame(wait, none, rest).

% Ida takes the key (from the box).
frame(acquire, none, take). frame(buy, none, take). frame(catch, none, take).
frame(choose, none, take). frame(claim, none, take). frame(collect, none, take).
frame(discover, none, take). frame(fetch, none, take). frame(find, none, take).
frame(gather, none, take). frame(gather, up, take). frame(get, back, take). frame(get, none, take).
frame(get, out, take). frame(grab, none, take). frame(grasp, none, take). frame(lift, none, take).
frame(lift, up, take). frame(nab, none, take). frame(obtain, none, take). frame(pick, none, take).
frame(pick, up, take). frame(pluck, none, take). frame(pocket, none, take). frame(pull, out, take).
frame(purchase, none, take). frame(put, on, take). frame(recover, none, take).
frame(remove, none, take). frame(retrieve, none, take). frame(scoop, up, take).
frame(seize, none, take). frame(snatch, none, take). frame(steal, none, take).
frame(take, away, take). frame(take, back, take). frame(take, none, take). frame(take, out, take).
frame(take, up, take). frame(win, none, take).

% Ida bakes a cake.
frame(bake, none, make). frame(cook, none, make). frame(make, none, make). frame(write, none, make).

% Ida brings the key to the hall, or to Omar.
frame(bring, back, bring). frame(bring, none, bring). frame(carry, back, bring).
frame(carry, none, bring). frame(drag, none, bring). frame(fetch, none, bring).
frame(lead, none, bring). frame(move, none, bring). frame(push, none, bring).
frame(take, back, bring). frame(take, none, bring).

% Ida drops the key (on the floor).
frame(abandon, none, drop). frame(discard, none, drop). frame(ditch, none, drop).
frame(drop, none, drop). frame(drop, off, drop). frame(dump, none, drop). frame(hide, none, drop).
frame(lay, down, drop). frame(leave, behind, drop). frame(lose, none, drop).
frame(put, aside, drop). frame(put, away, drop). frame(put, back, drop). frame(put, down, drop).
frame(release, none, drop). frame(set, aside, drop). frame(set, down, drop). frame(take, off, drop).
frame(throw, away, drop). frame(throw, down, drop). frame(toss, away, drop).

% Ida lets go of the key.
frame(let, go, release).

% Ida puts the key in the box.
frame(deposit, none, put). frame(hang, none, put). frame(insert, none, put). frame(lay, none, put).
frame(locate, none, put). frame(pack, none, put). frame(place, none, put). frame(pour, none, put).
frame(put, back, put). frame(put, none, put). frame(set, none, put). frame(slip, none, put).
frame(stash, none, put). frame(store, none, put). frame(stow, none, put). frame(throw, none, put).
frame(toss, none, put). frame(tuck, none, put).

% Ida gives Omar the key.
frame(award, none, give). frame(deliver, none, give). frame(donate, none, give).
frame(feed, none, give). frame(give, away, give). frame(give, back, give). frame(give, none, give).
frame(grant, none, give). frame(hand, back, give). frame(hand, none, give). frame(hand, over, give).
frame(lend, none, give). frame(loan, none, give). frame(offer, none, give). frame(pass, back, give).
frame(pass, none, give). frame(pass, on, give). frame(pay, none, give). frame(return, none, give).
frame(sell, none, give). frame(send, none, give). frame(serve, none, give). frame(slip, none, give).
frame(throw, none, give). frame(toss, none, give).

% Ida receives the key (from Omar).
frame(accept, none, receive). frame(borrow, none, receive). frame(receive, none, receive).

% Ida has the key.
frame(contain, none, have). frame(have, none, have). frame(own, none, have).
frame(possess, none, have).

% Ida is carrying the key.
frame(carry, none, hold). frame(hold, none, hold). frame(keep, none, hold). frame(wear, none, hold).

% Ida eats the apple.
frame(burn, none, consume). frame(destroy, none, consume). frame(drink, none, consume).
frame(eat, none, consume). frame(eat, up, consume). frame(swallow, none, consume).

% Ida opens the box, which must be at hand.
frame(break, none, handle). frame(clean, none, handle). frame(close, none, handle).
frame(empty, none, handle). frame(examine, none, handle). frame(feed, none, handle).
frame(fill, none, handle). frame(kick, none, handle). frame(light, none, handle).
frame(lock, none, handle). frame(open, none, handle). frame(play, none, handle).
frame(read, none, handle). frame(shut, none, handle). frame(touch, none, handle).
frame(unlock, none, handle). frame(use, none, handle). frame(wash, none, handle).

% Ida greets Omar, who must be there.
frame(greet, none, meet). frame(help, none, meet). frame(hug, none, meet). frame(kiss, none, meet).
frame(meet, none, meet). frame(notice, none, meet). frame(see, none, meet).
frame(thank, none, meet). frame(watch, none, meet).

% Ida likes Omar, wherever he is.
frame(call, none, regard). frame(hate, none, regard). frame(hear, none, regard).
frame(know, none, regard). frame(like, none, regard). frame(love, none, regard).
frame(miss, none, regard). frame(need, none, regard). frame(remember, none, regard).
frame(want, none, regard). frame(fear, none, regard). frame(trust, none, regard).
frame(admire, none, regard). frame(dislike, none, regard).

% The key fits in the box.
frame(fit, none, fit).

% Ida feels tired.
frame(become, none, feel). frame(feel, none, feel). frame(get, none, feel). frame(grow, none, feel).

% Ida smiles.
frame(bark, none, idle). frame(cook, none, idle). frame(cry, none, idle). frame(dance, none, idle).
frame(eat, none, idle). frame(get, up, idle). frame(laugh, none, idle). frame(lie, down, idle).
frame(look, around, idle). frame(meet, none, idle). frame(play, none, idle).
frame(read, none, idle). frame(rest, none, idle). frame(sing, none, idle). frame(sit, down, idle).
frame(sleep, none, idle). frame(smile, none, idle). frame(stand, up, idle). frame(talk, none, idle).
frame(wait, none, idle). frame(wake, up, idle). frame(wave, none, idle). frame(work, none, idle).

%!  prepositional(?Verb, ?Preposition, ?Class)
prepositional(belong, to, belong). prepositional(knock, on, meet). prepositional(look, at, meet).
prepositional(look, behind, meet). prepositional(look, for, regard). prepositional(look, in, meet).
prepositional(look, into, meet). prepositional(look, under, meet). prepositional(play, with, meet).
prepositional(search, for, regard). prepositional(smile, at, meet). prepositional(speak, to, meet).
prepositional(talk, to, meet). prepositional(talk, with, meet). prepositional(wait, for, regard).
prepositional(wave, to, meet).

%!  verb(?Base, ?ThirdSingular, ?Past, ?PastParticiple, ?PresentParticiple)
verb(abandon, abandons, abandoned, abandoned, abandoning).
verb(accept, accepts, accepted, accepted, accepting).
verb(acquire, acquires, acquired, acquired, acquiring).
verb(amble, ambles, ambled, ambled, ambling).
verb(approach, approaches, approached, approached, approaching).
verb(arrive, arrives, arrived, arrived, arriving).
verb(ascend, ascends, ascended, ascended, ascending).
verb(award, awards, awarded, awarded, awarding).
verb(bake, bakes, baked, baked, baking).
verb(bark, barks, barked, barked, barking).
verb(become, becomes, became, become, becoming).
verb(belong, belongs, belonged, belonged, belonging).
verb(borrow, borrows, borrowed, borrowed, borrowing).
verb(break, breaks, broke, broken, breaking).
verb(bring, brings, brought, brought, bringing).
verb(burn, burns, burned, burned, burning).
verb(buy, buys, bought, bought, buying).
verb(call, calls, called, called, calling).
verb(carry, carries, carried, carried, carrying).
verb(catch, catches, caught, caught, catching).
verb(choose, chooses, chose, chosen, choosing).
verb(claim, claims, claimed, claimed, claiming).
verb(clean, cleans, cleaned, cleaned, cleaning).
verb(climb, climbs, climbed, climbed, climbing).
verb(close, closes, closed, closed, closing).
verb(collect, collects, collected, collected, collecting).
verb(come, comes, came, come, coming).
verb(contain, contains, contained, contained, containing).
verb(cook, cooks, cooked, cooked, cooking).
verb(crawl, crawls, crawled, crawled, crawling).
verb(creep, creeps, crept, crept, creeping).
verb(cry, cries, cried, cried, crying).
verb(cycle, cycles, cycled, cycled, cycling).
verb(dance, dances, danced, danced, dancing).
verb(dash, dashes, dashed, dashed, dashing).
verb(deliver, delivers, delivered, delivered, delivering).
verb(depart, departs, departed, departed, departing).
verb(deposit, deposits, deposited, deposited, depositing).
verb(descend, descends, descended, descended, descending).
verb(destroy, destroys, destroyed, destroyed, destroying).
verb(discard, discards, discarded, discarded, discarding).
verb(discover, discovers, discovered, discovered, discovering).
verb(ditch, ditches, ditched, ditched, ditching).
verb(donate, donates, donated, donated, donating).
verb(drag, drags, dragged, dragged, dragging).
verb(drink, drinks, drank, drunk, drinking).
verb(drive, drives, drove, driven, driving).
verb(drop, drops, dropped, dropped, dropping).
verb(dump, dumps, dumped, dumped, dumping).
verb(eat, eats, ate, eaten, eating).
verb(empty, empties, emptied, emptied, emptying).
verb(enter, enters, entered, entered, entering).
verb(escape, escapes, escaped, escaped, escaping).
verb(examine, examines, examined, examined, examining).
verb(exit, exits, exited, exited, exiting).
verb(fall, falls, fell, fallen, falling).
verb(feed, feeds, fed, fed, feeding).
verb(fear, fears, feared, feared, fearing).
verb(feel, feels, felt, felt, feeling).
verb(fit, fits, fitted, fitted, fitting).
verb(grow, grows, grew, grown, growing).
verb(trust, trusts, trusted, trusted, trusting).
verb(admire, admires, admired, admired, admiring).
verb(dislike, dislikes, disliked, disliked, disliking).
verb(fetch, fetches, fetched, fetched, fetching).
verb(fill, fills, filled, filled, filling).
verb(find, finds, found, found, finding).
verb(flee, flees, fled, fled, fleeing).
verb(fly, flies, flew, flown, flying).
verb(follow, follows, followed, followed, following).
verb(gather, gathers, gathered, gathered, gathering).
verb(get, gets, got, got, getting).
verb(get, gets, got, gotten, getting).
verb(give, gives, gave, given, giving).
verb(go, goes, went, gone, going).
verb(grab, grabs, grabbed, grabbed, grabbing).
verb(grant, grants, granted, granted, granting).
verb(grasp, grasps, grasped, grasped, grasping).
verb(greet, greets, greeted, greeted, greeting).
verb(hand, hands, handed, handed, handing).
verb(hang, hangs, hung, hung, hanging).
verb(hate, hates, hated, hated, hating).
verb(have, has, had, had, having).
verb(head, heads, headed, headed, heading).
verb(hear, hears, heard, heard, hearing).
verb(help, helps, helped, helped, helping).
verb(hide, hides, hid, hidden, hiding).
verb(hike, hikes, hiked, hiked, hiking).
verb(hold, holds, held, held, holding).
verb(hop, hops, hopped, hopped, hopping).
verb(hug, hugs, hugged, hugged, hugging).
verb(hurry, hurries, hurried, hurried, hurrying).
verb(insert, inserts, inserted, inserted, inserting).
verb(jog, jogs, jogged, jogged, jogging).
verb(join, joins, joined, joined, joining).
verb(journey, journeys, journeyed, journeyed, journeying).
verb(jump, jumps, jumped, jumped, jumping).
verb(keep, keeps, kept, kept, keeping).
verb(kick, kicks, kicked, kicked, kicking).
verb(kiss, kisses, kissed, kissed, kissing).
verb(knock, knocks, knocked, knocked, knocking).
verb(know, knows, knew, known, knowing).
verb(laugh, laughs, laughed, laughed, laughing).
verb(lay, lays, laid, laid, laying).
verb(lead, leads, led, led, leading).
verb(leave, leaves, left, left, leaving).
verb(lend, lends, lent, lent, lending).
verb(let, lets, let, let, letting).
verb(lie, lies, lay, lain, lying).
verb(lift, lifts, lifted, lifted, lifting).
verb(light, lights, lit, lit, lighting).
verb(like, likes, liked, liked, liking).
verb(limp, limps, limped, limped, limping).
verb(live, lives, lived, lived, living).
verb(loan, loans, loaned, loaned, loaning).
verb(locate, locates, located, located, locating).
verb(lock, locks, locked, locked, locking).
verb(look, looks, looked, looked, looking).
verb(lose, loses, lost, lost, losing).
verb(love, loves, loved, loved, loving).
verb(make, makes, made, made, making).
verb(march, marches, marched, marched, marching).
verb(meet, meets, met, met, meeting).
verb(miss, misses, missed, missed, missing).
verb(move, moves, moved, moved, moving).
verb(nab, nabs, nabbed, nabbed, nabbing).
verb(need, needs, needed, needed, needing).
verb(notice, notices, noticed, noticed, noticing).
verb(obtain, obtains, obtained, obtained, obtaining).
verb(offer, offers, offered, offered, offering).
verb(open, opens, opened, opened, opening).
verb(own, owns, owned, owned, owning).
verb(pack, packs, packed, packed, packing).
verb(pass, passes, passed, passed, passing).
verb(pay, pays, paid, paid, paying).
verb(pick, picks, picked, picked, picking).
verb(place, places, placed, placed, placing).
verb(play, plays, played, played, playing).
verb(pluck, plucks, plucked, plucked, plucking).
verb(pocket, pockets, pocketed, pocketed, pocketing).
verb(possess, possesses, possessed, possessed, possessing).
verb(pour, pours, poured, poured, pouring).
verb(proceed, proceeds, proceeded, proceeded, proceeding).
verb(pull, pulls, pulled, pulled, pulling).
verb(purchase, purchases, purchased, purchased, purchasing).
verb(push, pushes, pushed, pushed, pushing).
verb(put, puts, put, put, putting).
verb(race, races, raced, raced, racing).
verb(reach, reaches, reached, reached, reaching).
verb(read, reads, read, read, reading).
verb(receive, receives, received, received, receiving).
verb(recover, recovers, recovered, recovered, recovering).
verb(release, releases, released, released, releasing).
verb(relocate, relocates, relocated, relocated, relocating).
verb(remain, remains, remained, remained, remaining).
verb(remember, remembers, remembered, remembered, remembering).
verb(remove, removes, removed, removed, removing).
verb(rest, rests, rested, rested, resting).
verb(retreat, retreats, retreated, retreated, retreating).
verb(retrieve, retrieves, retrieved, retrieved, retrieving).
verb(return, returns, returned, returned, returning).
verb(ride, rides, rode, ridden, riding).
verb(run, runs, ran, run, running).
verb(rush, rushes, rushed, rushed, rushing).
verb(sail, sails, sailed, sailed, sailing).
verb(saunter, saunters, sauntered, sauntered, sauntering).
verb(scoop, scoops, scooped, scooped, scooping).
verb(scurry, scurries, scurried, scurried, scurrying).
verb(search, searches, searched, searched, searching).
verb(see, sees, saw, seen, seeing).
verb(seize, seizes, seized, seized, seizing).
verb(sell, sells, sold, sold, selling).
verb(send, sends, sent, sent, sending).
verb(serve, serves, served, served, serving).
verb(set, sets, set, set, setting).
verb(shut, shuts, shut, shut, shutting).
verb(sing, sings, sang, sung, singing).
verb(sit, sits, sat, sat, sitting).
verb(skip, skips, skipped, skipped, skipping).
verb(sleep, sleeps, slept, slept, sleeping).
verb(slip, slips, slipped, slipped, slipping).
verb(smile, smiles, smiled, smiled, smiling).
verb(snatch, snatches, snatched, snatched, snatching).
verb(sneak, sneaks, sneaked, sneaked, sneaking).
verb(speak, speaks, spoke, spoken, speaking).
verb(sprint, sprints, sprinted, sprinted, sprinting).
verb(stand, stands, stood, stood, standing).
verb(stash, stashes, stashed, stashed, stashing).
verb(stay, stays, stayed, stayed, staying).
verb(steal, steals, stole, stolen, stealing).
verb(step, steps, stepped, stepped, stepping).
verb(store, stores, stored, stored, storing).
verb(stow, stows, stowed, stowed, stowing).
verb(stride, strides, strode, stridden, striding).
verb(stroll, strolls, strolled, strolled, strolling).
verb(stumble, stumbles, stumbled, stumbled, stumbling).
verb(swallow, swallows, swallowed, swallowed, swallowing).
verb(swim, swims, swam, swum, swimming).
verb(take, takes, took, taken, taking).
verb(talk, talks, talked, talked, talking).
verb(thank, thanks, thanked, thanked, thanking).
verb(throw, throws, threw, thrown, throwing).
verb(tiptoe, tiptoes, tiptoed, tiptoed, tiptoing).
verb(toss, tosses, tossed, tossed, tossing).
verb(touch, touches, touched, touched, touching).
verb(travel, travels, travelled, travelled, travelling).
verb(travel, travels, traveled, traveled, traveling).
verb(trot, trots, trotted, trotted, trotting).
verb(trudge, trudges, trudged, trudged, trudging).
verb(tuck, tucks, tucked, tucked, tucking).
verb(unlock, unlocks, unlocked, unlocked, unlocking).
verb(use, uses, used, used, using).
verb(venture, ventures, ventured, ventured, venturing).
verb(visit, visits, visited, visited, visiting).
verb(wade, wades, waded, waded, wading).
verb(wait, waits, waited, waited, waiting).
verb(wake, wakes, woke, woken, waking).
verb(walk, walks, walked, walked, walking).
verb(wander, wanders, wandered, wandered, wandering).
verb(want, wants, wanted, wanted, wanting).
verb(wash, washes, washed, washed, washing).
verb(watch, watches, watched, watched, watching).
verb(wave, waves, waved, waved, waving).
verb(wear, wears, wore, worn, wearing).
verb(win, wins, won, won, winning).
verb(work, works, worked, worked, working).
verb(write, writes, wrote, written, writing).
