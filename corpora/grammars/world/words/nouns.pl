% Everyday nouns by kind, and adjectives. The lists are model-labelled. A word
% that is missing still works; see syntax/categories.pl for how it is guessed.

%!  noun(+Noun, -Kind, -Gender)
noun(Noun, place, neuter) :- place(Noun).
noun(Noun, thing, neuter) :- thing(Noun).
noun(Noun, thing, neuter) :- stuff(Noun).
noun(Noun, furniture, neuter) :- furniture(Noun).
noun(Noun, animal, unknown) :- animal(Noun).
noun(Noun, person, female) :- woman(Noun).
noun(Noun, person, male) :- man(Noun).
noun(Noun, person, unknown) :- person(Noun).

% A new noun with one of these endings is taken for a person: milkmaid, beekeeper.
person_ending(woman, female). person_ending(maid, female). person_ending(man, male).
person_ending(keeper, unknown). person_ending(maker, unknown). person_ending(smith, unknown).
person_ending(cian, unknown). person_ending(gist, unknown). person_ending(nist, unknown).

% Nouns that fit anything of these kinds.
general_noun(person, [person, animal]).
general_noun(thing, [thing, furniture, animal, unknown]).
general_noun(object, [thing, furniture, unknown]).
general_noun(item, [thing, furniture, unknown]).
general_noun(animal, [animal]).
general_noun(place, [place, site]).
general_noun(room, [place, site]).

% Nouns that fit any person of this gender.
gendered_noun(man, male). gendered_noun(boy, male). gendered_noun(woman, female).
gendered_noun(girl, female). gendered_noun(lady, female).

species(Noun) :- animal(Noun), \+ memberchk(Noun, [animal, bird, fish, monster, pet]).

% Places that need no article after a preposition.
institution(bed). institution(church). institution(class). institution(home). institution(hospital).
institution(school). institution(town). institution(university). institution(work).

irregular_plural(children, child). irregular_plural(deer, deer). irregular_plural(dwarves, dwarf).
irregular_plural(elves, elf). irregular_plural(feet, foot). irregular_plural(fish, fish).
irregular_plural(geese, goose). irregular_plural(knives, knife). irregular_plural(leaves, leaf).
irregular_plural(loaves, loaf). irregular_plural(men, man). irregular_plural(mice, mouse).
irregular_plural(people, person). irregular_plural(scarves, scarf). irregular_plural(sheep, sheep).
irregular_plural(shelves, shelf). irregular_plural(teeth, tooth). irregular_plural(thieves, thief).
irregular_plural(wives, wife). irregular_plural(wolves, wolf). irregular_plural(women, woman).

woman(actress). woman(aunt). woman(bride). woman(countess). woman(daughter). woman(duchess).
woman(empress). woman(girl). woman(girlfriend). woman(goddess). woman(granddaughter).
woman(grandma). woman(grandmother). woman(granny). woman(heroine). woman(hostess). woman(lady).
woman(landlady). woman(maid). woman(mom). woman(mother). woman(mum). woman(niece). woman(nun).
woman(princess). woman(queen). woman(sister). woman(waitress). woman(widow). woman(wife).
woman(witch). woman(woman).

man(boy). man(boyfriend). man(brother). man(dad). man(duke). man(emperor). man(father).
man(gentleman). man(grandfather). man(grandpa). man(grandson). man(groom). man(guy). man(husband).
man(king). man(lad). man(landlord). man(lord). man(man). man(monk). man(nephew). man(prince).
man(son). man(uncle). man(waiter). man(wizard).

person(actor). person(adult). person(artist). person(assistant). person(author). person(baby).
person(baker). person(banker). person(barber). person(boss). person(builder). person(burglar).
person(butcher). person(butler). person(captain). person(carpenter). person(chef). person(child).
person(clerk). person(clown). person(colleague). person(cook). person(cousin). person(customer).
person(dancer). person(dentist). person(detective). person(doctor). person(driver). person(dwarf).
person(elf). person(engineer). person(farmer). person(friend). person(gardener). person(giant).
person(guard). person(guest). person(hero). person(host). person(hunter). person(inspector).
person(judge). person(kid). person(knight). person(lawyer). person(librarian). person(manager).
person(mayor). person(merchant). person(messenger). person(miller). person(neighbor).
person(neighbour). person(nurse). person(officer). person(owner). person(painter). person(parent).
person(passenger). person(patient). person(person). person(pilot). person(pirate). person(player).
person(poet). person(porter). person(priest). person(professor). person(pupil). person(robber).
person(sailor). person(scientist). person(secretary). person(servant). person(shepherd).
person(sheriff). person(singer). person(soldier). person(spy). person(stranger). person(student).
person(tailor). person(teacher). person(thief). person(tourist). person(traveler).
person(traveller). person(twin). person(visitor). person(worker). person(writer).

animal(animal). animal(ant). animal(bear). animal(bee). animal(bird). animal(butterfly).
animal(camel). animal(cat). animal(chicken). animal(cow). animal(crow). animal(deer). animal(dog).
animal(donkey). animal(dragon). animal(duck). animal(elephant). animal(fish). animal(fox).
animal(frog). animal(ghost). animal(goat). animal(goblin). animal(goose). animal(hamster).
animal(hen). animal(horse). animal(kitten). animal(lamb). animal(lion). animal(monkey).
animal(monster). animal(mouse). animal(owl). animal(parrot). animal(pet). animal(pig). animal(pony).
animal(puppy). animal(rabbit). animal(rat). animal(robot). animal(sheep). animal(snake).
animal(spider). animal(squirrel). animal(swan). animal(tiger). animal(troll). animal(turtle).
animal(wolf).

place(airport). place(alley). place(apartment). place(attic). place(bakery). place(balcony).
place(bank). place(bar). place(barn). place(basement). place(bathroom). place(beach).
place(bedroom). place(boat). place(bridge). place(building). place(bus). place(cabin). place(cafe).
place(camp). place(car). place(castle). place(cave). place(cellar). place(chapel). place(church).
place(cinema). place(city). place(class). place(classroom). place(closet). place(corridor).
place(cottage). place(country). place(courtyard). place(den). place(desert). place(dungeon).
place(factory). place(farm). place(field). place(forest). place(foyer). place(gallery).
place(garage). place(garden). place(gate). place(greenhouse). place(gym). place(hall).
place(hallway). place(harbor). place(harbour). place(hill). place(home). place(hospital).
place(hotel). place(house). place(hut). place(inn). place(island). place(kitchen). place(lab).
place(laboratory). place(lake). place(landing). place(library). place(lighthouse). place(lobby).
place(loft). place(lounge). place(mall). place(market). place(meadow). place(mill). place(mountain).
place(museum). place(nursery). place(office). place(orchard). place(palace). place(pantry).
place(park). place(parlor). place(parlour). place(patio). place(place). place(playground).
place(pond). place(pool). place(porch). place(pub). place(restaurant). place(river). place(road).
place(roof). place(room). place(school). place(sea). place(shed). place(ship). place(shop).
place(square). place(stable). place(station). place(store). place(street). place(studio).
place(study). place(supermarket). place(temple). place(terrace). place(theater). place(theatre).
place(tower). place(town). place(train). place(tree). place(tunnel). place(university).
place(valley). place(village). place(warehouse). place(well). place(wood). place(work).
place(workshop). place(yard). place(zoo).

% What stands in a room, and holds things or people.
furniture(armchair). furniture(bath). furniture(bed). furniture(bench). furniture(bookcase).
furniture(bookshelf). furniture(cabinet). furniture(carpet). furniture(chair). furniture(chest).
furniture(couch). furniture(counter). furniture(cupboard). furniture(desk). furniture(door).
furniture(drawer). furniture(dresser). furniture(fire). furniture(fireplace). furniture(floor).
furniture(freezer). furniture(fridge). furniture(ground). furniture(mat). furniture(oven).
furniture(piano). furniture(refrigerator). furniture(rug). furniture(safe). furniture(shelf).
furniture(sink). furniture(sofa). furniture(stool). furniture(stove). furniture(table).
furniture(wall). furniture(wardrobe). furniture(window).

thing(apple). thing(atlas). thing(axe). thing(backpack). thing(bag). thing(ball). thing(balloon).
thing(banana). thing(barrel). thing(basket). thing(bell). thing(bicycle). thing(bike). thing(bill).
thing(biscuit). thing(blanket). thing(bone). thing(book). thing(boot). thing(bottle). thing(bowl).
thing(box). thing(brick). thing(broom). thing(brush). thing(bucket). thing(button). thing(cage).
thing(camera). thing(can). thing(candle). thing(cap). thing(card). thing(carrot). thing(case).
thing(clock). thing(coat). thing(coin). thing(comb). thing(compass). thing(computer). thing(cookie).
thing(crate). thing(crown). thing(cup). thing(diamond). thing(diary). thing(dish). thing(doll).
thing(dress). thing(drink). thing(drum). thing(egg). thing(envelope). thing(feather). thing(flag).
thing(flower). thing(flute). thing(football). thing(fork). thing(gem). thing(gift). thing(glass).
thing(glove). thing(guitar). thing(hammer). thing(hand). thing(hat). thing(item). thing(jacket).
thing(jar). thing(jewel). thing(jug). thing(kettle). thing(key). thing(kite). thing(knife).
thing(ladder). thing(lamp). thing(lantern). thing(laptop). thing(leaf). thing(lemon). thing(lens).
thing(letter). thing(light). thing(lily). thing(loaf). thing(lock). thing(magazine). thing(map).
thing(marble). thing(match). thing(mirror). thing(moon). thing(mug). thing(nail). thing(necklace).
thing(needle). thing(newspaper). thing(note). thing(notebook). thing(nut). thing(object).
thing(orange). thing(pack). thing(package). thing(painting). thing(pan). thing(parcel). thing(pass).
thing(peach). thing(pear). thing(pen). thing(pencil). thing(phone). thing(photo). thing(picture).
thing(pie). thing(piece). thing(pillow). thing(plant). thing(plate). thing(pocket). thing(pot).
thing(potato). thing(present). thing(purse). thing(radio). thing(ring). thing(rock). thing(rope).
thing(rose). thing(sack). thing(sandwich). thing(saw). thing(scarf). thing(set). thing(shell).
thing(shield). thing(shirt). thing(shoe). thing(sock). thing(spade). thing(spoon). thing(stamp).
thing(stick). thing(stone). thing(suitcase). thing(sword). thing(teapot). thing(telescope).
thing(thing). thing(ticket). thing(tin). thing(tomato). thing(torch). thing(towel). thing(toy).
thing(tray). thing(trunk). thing(umbrella). thing(vase). thing(violin). thing(wallet). thing(wand).
thing(watch). thing(whistle).

% Mass nouns, which need no article.
stuff(beer). stuff(bread). stuff(breakfast). stuff(butter). stuff(cake). stuff(cash). stuff(chalk).
stuff(cheese). stuff(chocolate). stuff(coal). stuff(coffee). stuff(dinner). stuff(firewood).
stuff(flour). stuff(food). stuff(fruit). stuff(gold). stuff(hay). stuff(homework). stuff(honey).
stuff(ice). stuff(ink). stuff(jam). stuff(juice). stuff(luggage). stuff(lunch). stuff(mail).
stuff(meat). stuff(medicine). stuff(milk). stuff(money). stuff(oil). stuff(paint). stuff(paper).
stuff(pepper). stuff(pizza). stuff(rice). stuff(salt). stuff(sand). stuff(silver). stuff(soap).
stuff(soup). stuff(sugar). stuff(tea). stuff(treasure). stuff(water). stuff(wine). stuff(wool).

adjective(angry). adjective(asleep). adjective(awake). adjective(back). adjective(bad).
adjective(beautiful). adjective(big). adjective(black). adjective(blue). adjective(bored).
adjective(brass). adjective(bright). adjective(broken). adjective(bronze). adjective(brown).
adjective(busy). adjective(clean). adjective(closed). adjective(cold). adjective(copper).
adjective(dark). adjective(dirty). adjective(downstairs). adjective(dry). adjective(dusty).
adjective(empty). adjective(fat). adjective(first). adjective(fresh). adjective(front).
adjective(full). adjective(gold). adjective(golden). adjective(good). adjective(gray).
adjective(great). adjective(green). adjective(grey). adjective(happy). adjective(heavy).
adjective(hot). adjective(huge). adjective(hungry). adjective(iron). adjective(kind).
adjective(large). adjective(last). adjective(left). adjective(light). adjective(little).
adjective(locked). adjective(long). adjective(lovely). adjective(magic). adjective(main).
adjective(narrow). adjective(new). adjective(next). adjective(nice). adjective(old).
adjective(open). adjective(orange). adjective(pink). adjective(pretty). adjective(purple).
adjective(quiet). adjective(red). adjective(rich). adjective(right). adjective(round).
adjective(rusty). adjective(sad). adjective(second). adjective(shiny). adjective(short).
adjective(sick). adjective(silver). adjective(small). adjective(soft). adjective(strange).
adjective(tall). adjective(thin). adjective(third). adjective(thirsty). adjective(tiny).
adjective(tired). adjective(ugly). adjective(upstairs). adjective(warm). adjective(wet).
adjective(white). adjective(wide). adjective(wooden). adjective(yellow). adjective(young).

colour(black). colour(blue). colour(brown). colour(gold). colour(golden). colour(gray).
colour(green). colour(grey). colour(orange). colour(pink). colour(purple). colour(red).
colour(silver). colour(white). colour(yellow).
