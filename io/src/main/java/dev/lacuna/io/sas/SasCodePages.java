package dev.lacuna.io.sas;

import dev.lacuna.io.text.Encodings;
import java.nio.charset.Charset;
import java.util.Optional;

/** SAS's numbers for the code pages that extend ASCII. */
final class SasCodePages {
    private SasCodePages() {}

    /** Empty for ASCII itself, whose files often hold other text, and for a number that is not known. */
    static Optional<Charset> of(int code) {
        String name = switch (code) {
            case 20 -> "UTF-8";
            case 29, 30, 31, 32, 33, 34, 35, 36, 37 -> "ISO-8859-" + (code - 28);
            case 39 -> "x-iso-8859-11";
            case 40 -> "ISO-8859-15";
            case 43 -> "IBM437";
            case 44 -> "IBM850";
            case 45 -> "IBM852";
            case 46 -> "IBM00858";
            case 47 -> "IBM862";
            case 51 -> "IBM866";
            case 58 -> "IBM857";
            case 60, 61, 62, 63, 64, 65, 66, 67, 68 -> "windows-" + (1190 + code);
            case 69 -> "x-MacRoman";
            case 70 -> "x-MacArabic";
            case 71 -> "x-MacHebrew";
            case 72 -> "x-MacGreek";
            case 73 -> "x-MacThai";
            case 75 -> "x-MacTurkish";
            case 76 -> "x-MacUkraine";
            case 118 -> "x-windows-950";
            case 119 -> "x-EUC-TW";
            case 123 -> "Big5";
            case 125 -> "GBK";
            case 126 -> "x-mswin-936";
            case 128 -> "x-IBM1381";
            case 134 -> "EUC-JP";
            case 136 -> "windows-31j";
            case 137 -> "x-IBM942";
            case 138 -> "Shift_JIS";
            case 140 -> "EUC-KR";
            case 141 -> "x-windows-949";
            case 142 -> "x-IBM949";
            case 163 -> "x-MacIceland";
            case 167 -> "ISO-2022-JP";
            case 168 -> "ISO-2022-KR";
            case 205 -> "GB18030";
            case 242 -> "ISO-8859-13";
            case 245 -> "x-MacCroatian";
            case 246 -> "x-MacCyrillic";
            case 247 -> "x-MacRomania";
            case 248 -> "JIS_X0201";
            default -> "";
        };
        return name.isEmpty() ? Optional.empty() : Encodings.named(name);
    }
}
