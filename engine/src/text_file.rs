//! The one way in for text files, whatever editor saved them.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::diagnostic::Diagnostic;

/// The size of the largest file that is read.
const MAX_FILE_MEBIBYTES: usize = 256;

/// Reads a file and decodes it as [`decode_text`] does.
///
/// # Errors
///
/// When the file cannot be read, is not text, or is larger than 256 MiB. The message names it.
pub fn read_text(path: &Path) -> Result<String, Diagnostic> {
    let refuse =
        |reason: &str| Diagnostic::error(format!("cannot read {}: {reason}", path.display()));
    let most = MAX_FILE_MEBIBYTES << 20;
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(most as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| match error.kind() {
            ErrorKind::NotFound => refuse("there is no such file"),
            ErrorKind::PermissionDenied => refuse("permission denied"),
            _ if path.is_dir() => refuse("it is a folder"),
            _ => refuse(&error.to_string()),
        })?;
    if bytes.len() > most {
        return Err(refuse(&format!(
            "it passes the limit of {MAX_FILE_MEBIBYTES} MiB"
        )));
    }
    decode_text(&bytes).map_err(|error| refuse(&error.message))
}

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252.
///
/// The result has no byte order mark, ends its lines with `\n`, and is in Unicode's composed
/// form (NFC), so that a word is the same atom however its accents were typed.
///
/// ```
/// assert_eq!(hornbook_engine::decode_text(b"caf\xe9\r\n").unwrap(), "café\n");
/// ```
///
/// # Errors
///
/// When the bytes are binary data, or seem to be in an old encoding of another script.
pub fn decode_text(bytes: &[u8]) -> Result<String, Diagnostic> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let mut text = match (
        marked.or_else(|| unmarked_utf16(bytes)),
        str::from_utf8(bytes),
    ) {
        (Some(encoding), _) => encoding.decode(bytes).0.into_owned(),
        (None, Ok(text)) => text.to_owned(),
        (None, Err(_)) if is_mostly_utf8(bytes) => String::from_utf8_lossy(bytes).into_owned(),
        (None, Err(_)) if let Some(encoding) = other_script(bytes) => {
            let name = encoding.name();
            return Err(Diagnostic::error(format!(
                "it seems to be in {name}, or another old encoding; save it as UTF-8"
            )));
        }
        (None, Err(_)) => WINDOWS_1252.decode(bytes).0.into_owned(),
    };
    if is_binary(&text) {
        return Err(Diagnostic::error("this is binary data, not text"));
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    Ok(
        if text.is_ascii() || text.lines().all(|line| line.is_ascii() || is_nfc(line)) {
            text
        } else {
            text.nfc().collect()
        },
    )
}

/// UTF-16 without a byte order mark shows itself by a zero in most pairs, always on one side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (pairs, []) = bytes.as_chunks::<2>() else {
        return None;
    };
    let is_high_byte = |side: usize| {
        let latin = pairs
            .iter()
            .filter(|pair| pair[side] == 0 && pair[1 - side] != 0);
        latin.count() * 2 > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find_map(|(side, encoding)| is_high_byte(side).then_some(encoding))
}

/// The likely encoding of text in a script other than Latin. Its words are runs of high bytes,
/// where an accented word has them singly. Such encodings are too alike to guess between.
fn other_script(bytes: &[u8]) -> Option<&'static Encoding> {
    bytes
        .windows(4)
        .find(|run| run.iter().all(|byte| !byte.is_ascii()))?;
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    Some(detector.guess(None, Utf8Detection::Deny)).filter(|&encoding| encoding != WINDOWS_1252)
}

/// Text has no zero bytes, and few other control characters.
fn is_binary(text: &str) -> bool {
    let controls = text
        .bytes()
        .filter(|byte| matches!(byte, 1..=6 | 14..=25 | 28..=31));
    text.contains('\0') || controls.count() > 2 + text.len() / 32
}

/// Whether the bytes are UTF-8 with some damage. Text in a code page hardly ever has a valid
/// sequence of several bytes, and reading one as Windows-1252 would spoil every accent.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid >= invalid
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stray_byte_spoils_only_itself() {
        assert_eq!(decode_text(b"n\xc3\xa9 \xff").unwrap(), "né \u{fffd}");
    }

    #[test]
    fn an_old_encoding_of_another_script_is_named_and_not_misread() {
        let russian = encoding_rs::WINDOWS_1251
            .encode("Сова сидит на старом дереве.")
            .0;
        assert!(
            decode_text(&russian)
                .unwrap_err()
                .message
                .contains("windows-1251")
        );
        let french = "Il dit : «\u{a0}Été…\u{a0}» à l'élève, né là.";
        assert_eq!(decode_text(&WINDOWS_1252.encode(french).0).unwrap(), french);
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let cases: [&[u8]; 8] = [
            "né\n".as_bytes(),
            "ne\u{301}\r".as_bytes(),
            b"\xef\xbb\xbfn\xc3\xa9\r\n",
            b"n\xe9\n",
            b"\xff\xfen\0\xe9\0\n\0",
            b"\xfe\xff\0n\0\xe9\0\n",
            b"n\0\xe9\0\n\0",
            b"\0n\0\xe9\0\n",
        ];
        for bytes in cases {
            assert_eq!(decode_text(bytes).unwrap(), "né\n", "{bytes:?}");
        }
    }

    #[test]
    fn what_is_not_a_text_file_is_refused_by_name() {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("binary"), b"\x7fELF\x02\x01\0\0\0").unwrap();
        for (name, reason) in [
            ("binary", "binary data"),
            ("absent", "no such file"),
            ("", "folder"),
        ] {
            let path = folder.path().join(name);
            let message = read_text(&path).unwrap_err().message;
            assert!(message.contains(reason), "{message}");
            assert!(message.contains(path.to_str().unwrap()), "{message}");
        }
    }
}
