"""Bytes to text, in whichever encoding people save Spanish."""

import codecs
import re

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Windows (which covers Latin-1), DOS and the old Macintosh. A tie goes to the first.
_CODE_PAGES = ("cp1252", "cp850", "mac-roman")
# Enough of a file to tell its encoding by.
_SAMPLE_BYTES = 1 << 18
# A Latin letter has a zero byte in UTF-16, so far more than this share of a text's units have one.
_WIDE_SHARE = 0.3
# Where non-ASCII characters stand in Spanish and its neighbours: each match is a vote for a code page.
_PLAUSIBLE = (
    r"(?<=[A-Za-z])[áéíóúñü]|[áéíóúñü](?=[a-z])|(?<=[a-z])[àèòçïãõâêôöä]|(?<=[A-Z])[ÁÉÍÓÚÑÜ](?![a-z])"
    r"|(?<!\w)(?:[ÁÉÍÓÚÑ](?=[A-Za-z])|[¿¡«“‘—](?=[\w¿¡]))|(?<=[\w.?!])[»”…](?!\w)|(?<=[\d.])[ºª°]|(?<=[\d ])€"
    r"|(?<= )[áéó](?= )"
)
_FOREIGN_RUN = rb"[\x80-\xff]{4,}"
_STRAY_BYTE = "[\udc80-\udcff]"


def decode_text(data: bytes, declared: str | None = None) -> str:
    """The text of a file, less its byte-order mark, with its line ends and accents as they are. Never fails.

    `declared` is the encoding that the file claims. Editors leave such claims stale, so it only settles what the
    bytes themselves do not.
    """
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            body = data[len(mark) :]
            text = _decode_mixed(body) if encoding == "utf-8" else body.decode(encoding, "replace")
            return text.lstrip("\ufeff")
    if wide := _wide_encoding(data[:_SAMPLE_BYTES]):
        return data.decode(wide, "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        pass
    sample = _from_first_high_byte(data)
    if _is_partly_utf8(sample):
        return _decode_mixed(data)
    encoding = _declared_code_page(declared) or _guess_code_page(sample)
    return data.decode(encoding, "replace")


def _wide_encoding(sample: bytes) -> str | None:
    """UTF-16 or UTF-32 without a mark, told by where the zero bytes fall."""
    if b"\0" not in sample:
        return None
    if len(sample) % 4 == 0:
        if not any(sample[3::4]) and max(sample[2::4]) <= 1 and any(sample[0::4]):
            return "utf-32-le"
        if not any(sample[0::4]) and max(sample[1::4]) <= 1 and any(sample[3::4]):
            return "utf-32-be"
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) < _WIDE_SHARE * len(sample) / 2 or min(even, odd) * 3 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _from_first_high_byte(data: bytes) -> bytes:
    first = re.search(rb"[\x80-\xff]", data)
    start = max(first.start() - 1, 0) if first else 0
    return data[start : start + _SAMPLE_BYTES]


def _is_partly_utf8(sample: bytes) -> bool:
    """Whether this is UTF-8 that was cut short or had legacy text pasted in. By chance, `Í»` is valid UTF-8 too."""
    text = sample.decode("utf-8", "ignore")
    return re.search("[áéíóúñüÁÉÍÓÚÑ¿¡—“”’…€]", text) is not None


def _decode_mixed(data: bytes) -> str:
    text = data.decode("utf-8", "surrogateescape")
    return re.sub(_STRAY_BYTE, lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252", "replace"), text)


def _declared_code_page(declared: str | None) -> str | None:
    """The declared encoding, if it is a legacy one that says more than "Western"."""
    try:
        name = codecs.lookup(declared or "").name
        keeps_ascii = b"<a b>\xe1".decode(name, "replace").startswith("<a b>")
    except (LookupError, ValueError):
        return None
    vague = name.startswith("utf") or "escape" in name or name in ("ascii", "iso8859-1", "cp1252")
    return name if keeps_ascii and not vague else None


def _guess_code_page(sample: bytes) -> str:
    high = sum(byte > 0x7F for byte in sample)
    # Whole words of high bytes are another alphabet. Only then is a general detector better than our vote.
    if high > 20 and sum(map(len, re.findall(_FOREIGN_RUN, sample))) * 2 > high > len(sample) / 3:
        from charset_normalizer import from_bytes

        if (best := from_bytes(sample).best()) is not None:
            return best.encoding
    page = max(_CODE_PAGES, key=lambda page: len(re.findall(_PLAUSIBLE, sample.decode(page, "replace"))))
    # Latin-9 put the euro where Latin-1 has a currency sign that nobody writes.
    if page == "cp1252" and b"\xa4" in sample and not re.search(rb"[\x80-\x9f]", sample):
        return "iso8859-15"
    return page
