package rectangularia.hosting.files;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rectangularia.support.TextDecoder;

/** The encodings that a zip's file names may be in, when the zip does not state one. */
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

    private static final Pattern PYTHON_CODING = Pattern.compile("(?:.*\\R)?#.*?coding[:=][ \\t]*(\\w[\\w-]*)");

    private CodePages() {}

    /** A file's text, or "" if its encoding is unknown too, since one wrong guess could then confirm another. */
    static String asItsProgramReads(String file, byte[] bytes) {
        String text = TextDecoder.decode(bytes);
        if (file.matches(".*\\.(java|ya?ml)")
                || !new TextDecoder(bytes).charset().equals(TextDecoder.WINDOWS_1252)) {
            return text;
        }
        Matcher coding = PYTHON_CODING.matcher(text.substring(0, Math.min(text.length(), 300)));
        String name = coding.lookingAt() ? coding.group(1).replace("latin-", "latin") : "unknown";
        return Charset.isSupported(name) ? new String(bytes, Charset.forName(name)) : "";
    }

    /** Empty if the bytes are not a valid name in that encoding. */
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
