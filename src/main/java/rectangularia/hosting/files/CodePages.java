package rectangularia.hosting.files;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The encodings in which a zip may have names that it says nothing about. */
final class CodePages {
    /** Among equally likely ones the first wins. Explorer writes the old DOS pages, and some other tools Windows' own. */
    static final List<Charset> ALL = Stream.of(
                    ("UTF-8 IBM437 IBM850 windows-1252 IBM852 IBM866 windows-1250 windows-1251"
                                    + " IBM857 windows-1254 x-IBM737 windows-1253 IBM775 windows-1257 IBM860 IBM863 IBM865 IBM862"
                                    + " windows-1255 windows-1256 windows-1258 GBK windows-31j x-windows-949 x-windows-950"
                                    + " x-windows-874 x-MacRoman KOI8-R ISO-8859-2 ISO-8859-15 EUC-JP")
                            .split(" ", -1))
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private CodePages() {}

    /** Empty if no name is written so in that encoding. */
    static Optional<String> decode(byte[] name, Charset page) {
        try {
            return Optional.of(page.newDecoder().decode(ByteBuffer.wrap(name)).toString())
                    .filter(text -> text.chars().noneMatch(c -> c > 0x7F && Character.isISOControl(c)));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Counts what a wrong encoding makes of a word: symbols, capitals inside it, and a change of alphabet. */
    static int oddities(String name) {
        int oddities = 0;
        for (int i = 0; i < name.length(); i++) {
            char here = name.charAt(i);
            char before = i == 0 ? ' ' : name.charAt(i - 1);
            if (here > 0x7F && !Character.isLetter(here)) {
                oddities += 2;
            } else if ((here > 0x7F || before > 0x7F) && Character.isLetter(here) && Character.isLetter(before)) {
                boolean capital = here > 0x7F && Character.isUpperCase(here) && Character.isLowerCase(before);
                oddities += capital || isLatin(here) != isLatin(before) ? 1 : 0;
            }
        }
        return oddities;
    }

    private static boolean isLatin(char letter) {
        return UnicodeScript.of(letter) == UnicodeScript.LATIN;
    }
}
