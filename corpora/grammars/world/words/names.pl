% Common given names, by the gender that they most often go with. The lists are
% model-labelled. Any other name takes the gender of the first pronoun used for it.

given_name(Name, female) :- female(Name).
given_name(Name, male) :- male(Name).
given_name(Name, unknown) :- unisex(Name).

% Titles that are not also nouns. A noun for a person can be one too: Aunt Polly.
title(mr, male). title('mr.', male). title(sir, male).
title(mrs, female). title('mrs.', female). title(ms, female). title('ms.', female).
title(miss, female). title(dr, unknown). title('dr.', unknown).

female(abby). female(abigail). female(ada). female(adele). female(adriana). female(agatha).
female(agnes). female(aiko). female(aisha). female(alexandra). female(alice). female(alicia).
female(alison). female(alma). female(amanda). female(amara). female(amelia). female(amina).
female(amy). female(ana). female(ananya). female(anastasia). female(angela). female(anita).
female(anja). female(ann). female(anna). female(anne). female(annie). female(anya). female(april).
female(astrid). female(audrey). female(aurora). female(ava). female(ayesha). female(barbara).
female(beatrice). female(beatriz). female(becky). female(bella). female(beth). female(betty).
female(bianca). female(brenda). female(bridget). female(camila). female(carla). female(carmen).
female(carol). female(caroline). female(catherine). female(cathy). female(cecilia). female(celia).
female(charlotte). female(chiara). female(chloe). female(christina). female(christine).
female(cindy). female(claire). female(clara). female(claudia). female(cora). female(cynthia).
female(daisy). female(daniela). female(daphne). female(dawn). female(debbie). female(deborah).
female(deepa). female(denise). female(diana). female(diane). female(donna). female(dora).
female(doris). female(dorothy). female(edith). female(eleanor). female(elena). female(elif).
female(elisa). female(eliza). female(elizabeth). female(ella). female(ellen). female(ellie).
female(elsa). female(emily). female(emma). female(erica). female(erin). female(esther). female(eva).
female(eve). female(evelyn). female(faith). female(farah). female(fatima). female(fiona).
female(flora). female(florence). female(frances). female(francesca). female(freya). female(frida).
female(gabriela). female(gemma). female(georgia). female(gina). female(giulia). female(gloria).
female(grace). female(greta). female(gwen). female(hana). female(hannah). female(harriet).
female(hazel). female(heather). female(heidi). female(helen). female(helena). female(helga).
female(hilda). female(holly). female(hope). female(ida). female(imogen). female(ines). female(inga).
female(ingrid). female(irene). female(irina). female(iris). female(isabel). female(isabella).
female(isla). female(ivy). female(jacqueline). female(jane). female(janet). female(jasmine).
female(jennifer). female(jenny). female(jessica). female(jill). female(joan). female(joanna).
female(josephine). female(joy). female(joyce). female(judith). female(judy). female(julia).
female(julie). female(juliet). female(june). female(karen). female(kate). female(katherine).
female(kathy). female(katie). female(katya). female(keiko). female(khadija). female(kirsten).
female(lakshmi). female(lara). female(laura). female(lauren). female(layla). female(leah).
female(leila). female(lena). female(lila). female(lily). female(lina). female(linda). female(lisa).
female(liz). female(lois). female(lola). female(louisa). female(louise). female(lucia).
female(lucy). female(luisa). female(luna). female(lydia). female(mabel). female(madeleine).
female(maggie). female(margaret). female(maria). female(mariam). female(marie). female(marina).
female(marta). female(martha). female(mary). female(maryam). female('maría'). female(matilda).
female(maud). female(may). female(maya). female(meera). female(meg). female(megan). female(mei).
female(melanie). female(melissa). female(mia). female(michelle). female(mina). female(mira).
female(miranda). female(miriam). female(molly). female(mona). female(monica). female(nadia).
female(nancy). female(naomi). female(natalia). female(natalie). female(natasha). female(nell).
female(ngozi). female(nicole). female(nina). female(nora). female(olga). female(olivia).
female(pam). female(pamela). female(patricia). female(paula). female(pearl). female(peggy).
female(penelope). female(penny). female(petra). female(phoebe). female(polly). female(poppy).
female(priya). female(rachel). female(rania). female(rebecca). female(rita). female(rosa).
female(rose). female(rosie). female(ruby). female(ruth). female(sakura). female(sally).
female(salma). female(samantha). female(samira). female(sandra). female(sara). female(sarah).
female(sharon). female(sheila). female(shirley). female(silvia). female(sofia). female(sonia).
female(sophia). female(sophie). female(stella). female(stephanie). female(sue). female(sunita).
female(susan). female(susie). female(svetlana). female(sylvia). female(tamara). female(tanya).
female(tara). female(tatiana). female(teresa). female(tess). female(tessa). female(theresa).
female(tina). female(ursula). female(valentina). female(valerie). female(vanessa). female(vera).
female(veronica). female(victoria). female(violet). female(virginia). female(vivian). female(wanda).
female(wendy). female(yara). female(yasmin). female(yoko). female(yvonne). female(zainab).
female(zara). female(zelda). female(zoe). female('zoë').

male(aaron). male(abdul). male(abdullah). male(adam). male(adrian). male(ahmad). male(ahmed).
male(aidan). male(akira). male(alan). male(albert). male(alberto). male(alejandro). male(alexander).
male(alexei). male(alfred). male(ali). male(alvaro). male(amir). male(amit). male(anders).
male(andre). male(andreas). male(andrei). male(andrew). male(andy). male(anil). male(anthony).
male(antoine). male(anton). male(antonio). male(arjun). male(arnold). male(arthur). male(arturo).
male(axel). male(barry). male(ben). male(benjamin). male(bernard). male(bernhard). male(bert).
male(bilal). male(bill). male(billy). male(bjorn). male(bob). male(bobby). male(boris). male(brad).
male(brandon). male(brian). male(bruce). male(bruno). male(caleb). male(carl). male(carlos).
male(cedric). male(charles). male(chidi). male(christian). male(christopher). male(clark).
male(claude). male(colin). male(connor). male(craig). male(dan). male(daniel). male(danny).
male(darius). male(dave). male(david). male(dennis). male(derek). male(diego). male(dmitri).
male(dominic). male(don). male(donald). male(doug). male(douglas). male(duncan). male(dylan).
male(ed). male(eddie). male(edgar). male(eduardo). male(edward). male(edwin). male(eli).
male(elias). male(elijah). male(emeka). male(emil). male(emilio). male(emmanuel). male(enrique).
male(eric). male(erik). male(ernest). male(ethan). male(eugene). male(evan). male(ezra).
male(farid). male(felipe). male(felix). male(fernando). male(finn). male(francesco). male(francis).
male(francisco). male(frank). male(franz). male(fred). male(frederick). male(fritz). male(gabriel).
male(gareth). male(gary). male(gavin). male(geoff). male(george). male(gerald). male(giovanni).
male(giuseppe). male(gordon). male(graham). male(greg). male(gregory). male(gus). male(gustav).
male(hamza). male(hank). male(hans). male(harold). male(harry). male(hassan). male(hector).
male(henri). male(henry). male(herbert). male(hiro). male(hiroshi). male(howard). male(hugh).
male(hugo). male(hussein). male(ian). male(ibrahim). male(igor). male(imran). male(isaac).
male(ivan). male(jack). male(jacob). male(jacques). male(jake). male(jamal). male(james).
male(jason). male(javier). male(jeff). male(jeffrey). male(jeremy). male(jerry). male(jim).
male(jimmy). male(joao). male(joe). male(joel). male(johan). male(johann). male(john). male(johnny).
male(jon). male(jonah). male(jonas). male(jonathan). male(jorge). male(jose). male(joseph).
male(josh). male(joshua). male('josé'). male(juan). male(jules). male(julian). male(julio).
male(julius). male(justin). male(kareem). male(karim). male(karl). male(keith). male(ken).
male(kenji). male(kenneth). male(kevin). male(khalid). male(klaus). male(kofi). male(kurt).
male(kwame). male(kyle). male(larry). male(lars). male(lawrence). male(leo). male(leon).
male(leonard). male(leonardo). male(lewis). male(liam). male(lorenzo). male(louis). male(luca).
male(lucas). male(luigi). male(luis). male(luke). male(malcolm). male(malik). male(manuel).
male(marc). male(marco). male(marcus). male(mario). male(mark). male(martin). male(marvin).
male(mateo). male(matt). male(matteo). male(matthew). male(maurice). male(max). male(mehmet).
male(michael). male(mick). male(miguel). male(mike). male(mikhail). male(milo). male(mohamed).
male(mohammed). male(muhammad). male(mustafa). male(nathan). male(ned). male(neil). male(nicholas).
male(nick). male(nicolas). male(nigel). male(nikolai). male(nils). male(noah). male(norman).
male(olaf). male(oleg). male(oliver). male(omar). male(oscar). male(otto). male(owen). male(pablo).
male(paolo). male(patrick). male(paul). male(pavel). male(pedro). male(percy). male(pete).
male(peter). male(phil). male(philip). male(pierre). male(piotr). male(rafael). male(rahul).
male(raj). male(rajesh). male(ralph). male(ramon). male(ravi). male(ray). male(raymond). male(rex).
male(ricardo). male(richard). male(rick). male(rob). male(robert). male(roberto). male(roger).
male(rohan). male(roland). male(ron). male(ronald). male(ross). male(roy). male(rupert).
male(russell). male(ryan). male(salim). male(samir). male(samuel). male(sanjay). male(santiago).
male(scott). male(sean). male(sebastian). male(sergei). male(sergio). male(seth). male(simon).
male(stan). male(stanley). male(stefan). male(stephen). male(steve). male(steven). male(stuart).
male(sven). male(takeshi). male(tariq). male(taro). male(ted). male(theo). male(theodore).
male(thomas). male(tim). male(timothy). male(tobias). male(toby). male(todd). male(tom).
male(tomas). male(tommy). male(tony). male(trevor). male(tunde). male(tyler). male(umar).
male(victor). male(vikram). male(viktor). male(vincent). male(vladimir). male(walter). male(warren).
male(wayne). male(will). male(william). male(wolfgang). male(xavier). male(yann). male(yuri).
male(yusuf). male(zach). male(zachary).

unisex(alex). unisex(ariel). unisex(ashley). unisex(avery). unisex(casey). unisex(charlie).
unisex(chris). unisex(dana). unisex(drew). unisex(jamie). unisex(jean). unisex(jesse). unisex(jo).
unisex(jordan). unisex(kim). unisex(lee). unisex(leslie). unisex(morgan). unisex(noor). unisex(pat).
unisex(quinn). unisex(riley). unisex(robin). unisex(sam). unisex(sasha). unisex(taylor).
unisex(terry). unisex(wei). unisex(yuki).
