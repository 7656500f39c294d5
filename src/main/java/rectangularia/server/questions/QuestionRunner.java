package rectangularia.server.questions;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import rectangularia.auction.RecordedTurn;
import rectangularia.hosting.match.Inquiry;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Redaction;
import rectangularia.server.settings.Settings;
import rectangularia.server.storage.Gzip;
import rectangularia.server.storage.Shutdown;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/**
 * Answers one question. It loads the bot and the record first, so that the thread that asks the bot never uses the
 * database and can safely be interrupted.
 */
@Component
class QuestionRunner {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    private final BotCatalog bots;
    private final RecordRepository records;
    private final Shutdown shutdown;
    private final Duration limit;

    QuestionRunner(BotCatalog bots, RecordRepository records, Shutdown shutdown, Settings settings) {
        this.bots = bots;
        this.records = records;
        this.shutdown = shutdown;
        limit = settings.quota().timePerGame();
    }

    /**
     * @param redaction the asker's; a bot could print what it receives, so it gets only what its team may read
     */
    Inquiry answer(Question question, Redaction redaction, BooleanSupplier isWanted) throws InterruptedException {
        long began = System.nanoTime();
        checkMayGoOn(began, isWanted);
        PlayableBot bot = bots.load(question.bot());
        byte[] record = Gzip.pack(out -> records.copy(question.game(), question.event() + 1, redaction, out));
        FutureTask<Inquiry> asking = new FutureTask<>(() -> {
            RecordedTurn turn = RecordedTurn.find(() -> Gzip.open(record), question.event());
            return Inquiry.of(bot, turn.start().rules(), turn, question.branchAuction(), number -> {});
        });
        Thread thread = new Thread(asking, "question-" + question.game().game());
        thread.setDaemon(true);
        thread.start();
        try {
            while (true) {
                try {
                    return asking.get(BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS);
                } catch (ExecutionException e) {
                    throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
                } catch (TimeoutException notYet) {
                    checkMayGoOn(began, isWanted);
                }
            }
        } finally {
            asking.cancel(true);
            thread.join(TIME_TO_STOP.toMillis());
        }
    }

    private void checkMayGoOn(long began, BooleanSupplier isWanted) {
        if (shutdown.hasBegun() || !isWanted.getAsBoolean()) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The question was dropped. Ask again.");
        }
        if (System.nanoTime() - began > limit.toNanos()) {
            throw new BadInputException("A question may take " + limit.toMinutes() + " minutes, like a practice game.");
        }
    }
}
