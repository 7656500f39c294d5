package rectangularia.hosting.process;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a bot printed, and in which turns. The marks are kept beside the text, so nothing that a bot prints can pass for one.
 *
 * @param marks in order. What precedes the first was printed while getting ready
 */
public record MarkedLog(String text, List<Mark> marks) {
    /** From this index of the text on, the bot was answering the record's event with this number. */
    public record Mark(int index, int event) {}

    public static MarkedLog unmarked(String text) {
        return new MarkedLog(text, List.of());
    }

    /** What was printed in the turn that became this event. */
    public String ofEvent(int event) {
        return IntStream.range(0, marks.size())
                .filter(place -> marks.get(place).event == event)
                .mapToObj(place -> text.substring(
                        marks.get(place).index, place + 1 < marks.size() ? marks.get(place + 1).index : text.length()))
                .collect(Collectors.joining());
    }
}
