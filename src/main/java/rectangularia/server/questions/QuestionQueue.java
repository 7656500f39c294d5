package rectangularia.server.questions;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import rectangularia.hosting.match.Inquiry;
import rectangularia.server.background.ServerRights;
import rectangularia.server.records.Redaction;
import rectangularia.server.web.Refusal;

/**
 * Answers two questions at once and lets a few more wait, at most one for each asker. An answer can take as long as its
 * game did, so the page polls by repeating its question. A question that is not repeated is dropped.
 */
@Component
class QuestionQueue {
    private static final int AT_ONCE = 2;
    private static final int PLACES = 32;

    /** How long one request waits for the answer: well within a proxy's timeout. */
    private static final Duration WAIT = Duration.ofSeconds(3);

    private static final Duration UNWANTED_AFTER = Duration.ofSeconds(10);

    private final QuestionRunner runner;
    private final Semaphore running = new Semaphore(AT_ONCE, true);
    private final Map<String, OpenQuestion> byAsker = new HashMap<>();

    private final class OpenQuestion {
        final Question question;
        final FutureTask<Inquiry> answer;
        volatile long lastAsked = System.nanoTime();

        OpenQuestion(Question question, Redaction redaction) {
            this.question = question;
            answer = new FutureTask<>(() -> {
                running.acquire();
                try {
                    return runner.answer(question, redaction, this::isWanted);
                } finally {
                    running.release();
                }
            });
        }

        boolean isWanted() {
            return System.nanoTime() - lastAsked < UNWANTED_AFTER.toNanos();
        }
    }

    QuestionQueue(QuestionRunner runner) {
        this.runner = runner;
    }

    /**
     * Empty if the answer is not there yet.
     *
     * @param charge runs once for each new question that gets a place, and may refuse it
     */
    Optional<Inquiry> ask(Question question, Redaction redaction, Runnable charge) {
        OpenQuestion fresh = new OpenQuestion(question, redaction);
        OpenQuestion open = enter(fresh);
        if (open.equals(fresh)) {
            start(open, charge);
        }
        try {
            Inquiry inquiry = open.answer.get(WAIT.toMillis(), TimeUnit.MILLISECONDS);
            leave(open);
            return Optional.of(inquiry);
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (CancellationException refused) {
            // An identical concurrent request was refused. The page asks again, and then gets the reason.
            return Optional.empty();
        } catch (ExecutionException e) {
            leave(open);
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The server is stopping. Try again later.");
        }
    }

    private synchronized OpenQuestion enter(OpenQuestion fresh) {
        byAsker.values().removeIf(open -> !open.isWanted());
        OpenQuestion open = byAsker.get(fresh.question.asker());
        if (open != null && open.question.equals(fresh.question)) {
            open.lastAsked = System.nanoTime();
            return open;
        }
        if (open != null && !open.answer.isDone()) {
            throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "Your last question is still being answered. Wait for it.");
        }
        if (open == null && byAsker.size() >= PLACES) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE, PLACES + " questions are in the queue. Try again in a minute.");
        }
        byAsker.put(fresh.question.asker(), fresh);
        return fresh;
    }

    private void start(OpenQuestion open, Runnable charge) {
        try {
            charge.run();
        } catch (RuntimeException refused) {
            open.answer.cancel(false);
            leave(open);
            throw refused;
        }
        ServerRights.start("question", open.answer);
    }

    private synchronized void leave(OpenQuestion open) {
        byAsker.remove(open.question.asker(), open);
    }
}
