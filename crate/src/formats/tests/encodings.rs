use super::{outline, reading};

#[test]
fn one_table_gives_one_result_however_it_is_saved() {
    let rows = [["état", "é", "b"], ["", "", ""], ["->Köln", "Bonn", "Köln"], ["", "", ""], ["*Bonn", "Bonn", "Köln"]];
    for separator in ["\t", " ", "\u{a0}", ",", ";", "|", " & "] {
        for line_end in ["\n", "\r\n", "\r"] {
            let lines = rows.iter().map(|row| row.join(separator) + line_end);
            let text = format!("Übung 3: ein Automat{line_end}{line_end}{}", lines.collect::<String>());
            let utf_16 =
                |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
            let marked = format!("\u{feff}{text}");
            let encodings = [
                text.clone().into_bytes(),
                marked.clone().into_bytes(),
                text.replace('é', "e\u{301}").replacen('ö', "o\u{308}", 1).into_bytes(),
                utf_16(&marked, u16::to_le_bytes),
                utf_16(&marked, u16::to_be_bytes),
                utf_16(&text, u16::to_le_bytes),
                text.chars().map(|c| c as u8).collect(),
            ];
            for bytes in encodings {
                assert_eq!(
                    outline(&reading(bytes, &Default::default()).automaton),
                    ">Köln b:Köln é:Bonn | *Bonn b:Köln é:Bonn",
                    "{text:?}"
                );
            }
        }
    }
}

#[test]
fn xml_is_read_in_the_encoding_that_it_declares() {
    let xml = b"<?xml version=\"1.0\" encoding=\"KOI8-R\"?><structure><type>fa</type><state id=\"0\" name=\"\xf1\"><initial/><final/></state></structure>";
    let read = reading(xml, &Default::default());
    assert_eq!((&outline(&read.automaton)[..], read.warnings.len()), (">*Я", 0));
}
