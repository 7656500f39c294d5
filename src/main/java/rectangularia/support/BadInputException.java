package rectangularia.support;

import java.util.List;

/** Input that its author can correct. Commands exit with status 2 on it, and routes answer 400. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    public BadInputException(String problem) {
        this(List.of(problem));
    }

    public BadInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    /** One plain sentence for each thing that is wrong. */
    public List<String> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return String.join("\n", problems);
    }
}
