package rectangularia.server.questions;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rectangularia.auction.Event;
import rectangularia.auction.Past;
import rectangularia.auction.RetakenTurn;
import rectangularia.hosting.match.Inquiry;
import rectangularia.server.accounts.Caller;
import rectangularia.server.accounts.Quotas;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.branches.Branch;
import rectangularia.server.branches.BranchRepository;
import rectangularia.server.games.GameRepository;
import rectangularia.server.games.NoteAccess;
import rectangularia.server.games.StoredGame;
import rectangularia.server.records.RecordRepository;
import rectangularia.server.records.Redaction;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** The page's "What would my current version do?". Not a public interface. */
@Hidden
@RestController
class QuestionRoutes {
    /**
     * @param outcome the event that the bot's move would become; null if it was out of the game before the turn
     *
     * @param same whether that event has the same effect as the move that was played
     */
    record VersionsMove(String version, @Nullable Event outcome, boolean same, List<String> remarks, String log) {}

    private final GameRepository games;
    private final RecordRepository records;
    private final BranchRepository branches;
    private final NoteAccess notes;
    private final OwnCompanies own;
    private final QuestionQueue queue;
    private final QuestionRepository asked;
    private final Quotas quotas;
    private final TransactionTemplate transaction;

    QuestionRoutes(
            GameRepository games,
            RecordRepository records,
            BranchRepository branches,
            NoteAccess notes,
            OwnCompanies own,
            QuestionQueue queue,
            QuestionRepository asked,
            Quotas quotas,
            TransactionTemplate transaction) {
        this.games = games;
        this.records = records;
        this.branches = branches;
        this.notes = notes;
        this.own = own;
        this.queue = queue;
        this.asked = asked;
        this.quotas = quotas;
        this.transaction = transaction;
    }

    /** Answers 204 while the answer is not ready, and the page must then ask again. */
    @PostMapping("/api/viewer/{id}/ask")
    ResponseEntity<VersionsMove> ask(@PathVariable String id, @RequestParam int at, Caller caller) {
        StoredGame game = games.get(id);
        BotVersion bot = own.currentVersion(game, moverAt(game, at), caller);
        Branch branch = branches.find(id).orElse(null);
        if (branch != null && at < branch.events()) {
            throw new BadInputException(
                    "This turn was played in the game that this one branches from. Ask about it there.");
        }
        Question question = new Question(
                Objects.requireNonNullElse(caller.account(), ""),
                game.recordKey(),
                at,
                branch == null ? 0 : branch.auction(),
                bot);
        return queue.ask(question, notes.redaction(game, caller), () -> charge(caller))
                .map(inquiry -> ResponseEntity.ok(moveOf(bot, inquiry)))
                .orElseGet(() -> ResponseEntity.noContent().build());
    }

    private int moverAt(StoredGame game, int at) {
        int mover = -1;
        if (at > 0 && at < game.events()) {
            String line = records.chunkWith(game.recordKey(), at)
                    .between(at, at + 1, Redaction.NONE)
                    .get(0);
            mover = Past.moverOf(Json.read(line, Event.class));
        }
        if (mover < 0) {
            throw new BadInputException("Event " + at + " is no turn of this game.");
        }
        return mover;
    }

    private void charge(Caller caller) {
        String team = caller.team();
        if (team != null) {
            transaction.executeWithoutResult(status -> {
                quotas.check(caller, Quotas.Allowance.QUESTIONS_PER_DAY, asked::countToday);
                asked.add(team);
            });
        }
    }

    private static VersionsMove moveOf(BotVersion bot, Inquiry inquiry) {
        RetakenTurn turn = inquiry.turn();
        return new VersionsMove(
                bot.shortVersion(),
                turn == null ? null : turn.outcome(),
                turn != null && turn.isAsPlayed(),
                inquiry.remarks(),
                inquiry.log());
    }
}
