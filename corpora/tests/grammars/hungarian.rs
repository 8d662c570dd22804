//! Free word order in `hungarian`.

use hornbook_engine::Limits;
use hornbook_grammar::{Parser, Status, Wanted};

use crate::{bundled, read};

#[test]
fn every_order_of_the_phrases_has_the_same_logical_form() {
    let mut parser = Parser::new(&bundled("hungarian"), Limits::default());
    let phrases = ["Petra", "vágyik", "arra a magas német úszóbajnokra"];
    let form = "sentence(((desire(pres(_A),_B,_C):-swim(_A,_C),german(_A,_C),tall(_A,_C),\
                champion(_A,_C)):-name(_A,_B,'Petra')))";
    for order in [
        [0, 1, 2],
        [0, 2, 1],
        [1, 0, 2],
        [1, 2, 0],
        [2, 0, 1],
        [2, 1, 0],
    ] {
        let sentence = order.map(|index| phrases[index]).join(" ");
        let readings = parser.parse(&sentence, Wanted::Readings(10)).readings;
        let meanings: Vec<_> = readings.iter().map(|reading| &reading.meaning).collect();
        assert_eq!(meanings, [form], "{sentence}");
    }
}

#[test]
fn a_wrong_case_is_refused() {
    let text = "Petra vágyik a bajnokot. Petra vágyik azt a bajnokra. Petrát vágyik a bajnokra.";
    let reports = read(&bundled("hungarian"), text);
    let statuses: Vec<_> = reports.iter().map(|report| report.status()).collect();
    assert_eq!(statuses, [Status::Refused; 3]);
}
