package rectangularia.hosting.protocol;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.GameView;
import rectangularia.hosting.process.Exchange;
import rectangularia.hosting.process.NoAnswerException;

/** Waits for a bot's reply. Meanwhile it logs what the bot prints and answers its questions. */
final class ReplyListener {
    private final Consumer<byte[]> log;
    private final boolean java;
    private final int company;
    private final PriceQuestions prices;

    ReplyListener(Consumer<byte[]> log, boolean java, GameView game) {
        this.log = log;
        this.java = java;
        company = game.me();
        prices = new PriceQuestions(game.revenueModel(), game.companies());
    }

    /** What a bot has printed since it was last told anything. */
    private static final class Printed {
        /** A line that will do as the reply if nothing better comes. */
        @Nullable
        Reply doubtful;

        /** The line that was most likely meant as the reply. */
        Reply likeliest = new Reply(new byte[0], false);
    }

    /**
     * Sends the message, and gives the bot's reply. If it sends none, gives the line that came nearest.
     *
     * @param isReply whether a line is of the kind that is asked for
     */
    Reply ask(Exchange exchange, byte[] message, Predicate<Reply> isReply) throws NoAnswerException {
        byte[] line = exchange.ask(message);
        Printed printed = null;
        while (true) {
            Reply heard = new Reply(line, java);
            if (isReply.test(heard) && heard.namedCompany().isEmpty()) {
                return heard;
            }
            if (heard.isQuestion() && !java) {
                printed = null;
                line = exchange.ask(prices.answer(heard.json(), exchange));
                continue;
            }
            log.accept(line);
            printed = note(heard, printed == null ? new Printed() : printed, isReply);
            byte[] next = exchange.nextLine(printed.doubtful != null);
            Optional<String> badQuestion = heard.whyNoQuestion();
            if (next != null) {
                line = next;
            } else if (badQuestion.isPresent()) {
                // Only now is it clear that the bot waits for an answer, and did not just print a dictionary.
                printed = null;
                line = exchange.ask(PriceQuestions.refusal(badQuestion.get()));
            } else {
                return printed.doubtful == null ? printed.likeliest : printed.doubtful;
            }
        }
    }

    private Printed note(Reply heard, Printed printed, Predicate<Reply> isReply) {
        Reply candidate = heard.ending().orElse(heard);
        if (isReply.test(candidate)) {
            if (candidate.namedCompany().orElse(company) == company) {
                printed.doubtful = candidate;
            }
        } else if (heard.looksLikeAnObject() || (!heard.isBlank() && !printed.likeliest.looksLikeAnObject())) {
            printed.likeliest = heard;
        }
        return printed;
    }
}
