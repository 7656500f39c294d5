package rectangularia.server.halls;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Event;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameStatus;
import rectangularia.server.web.Refusal;

/** Checks and stores every change to who plays in a game with people, and to its host's options. */
@Service
@ConditionalOnWebApplication
class HallChanges {
    private final HallRepository repository;
    private final GameLifecycle lifecycle;
    private final BotCatalog bots;
    private final Halls halls;
    private final TransactionTemplate transaction;

    HallChanges(
            HallRepository repository,
            GameLifecycle lifecycle,
            BotCatalog bots,
            Halls halls,
            TransactionTemplate transaction) {
        this.repository = repository;
        this.lifecycle = lifecycle;
        this.bots = bots;
        this.halls = halls;
        this.transaction = transaction;
    }

    /**
     * Seats a browser. One that has a seat keeps it and its name. It may change company only before the start, because
     * it knows its teammates' order.
     *
     * @param picked the company's number; null for any company
     */
    void join(Hall hall, String browser, DeviceBans.Device device, String name, @Nullable Integer picked) {
        change(hall, (now, roster) -> {
            Optional<HallPerson> player = now.personOf(browser).filter(HallPerson::plays);
            if (player.isPresent()) {
                if (picked != null && !player.get().playsFor(picked)) {
                    if (now.game().status() != GameStatus.QUEUED) {
                        throw Refusal.conflict("The game has begun, so you stay in your company.");
                    }
                    roster.move(player.get(), picked);
                }
                return;
            }
            roster.join(browser, name, picked);
            if (now.options().locked()) {
                throw Refusal.forbidden("The host is letting no more players in. You can still watch.");
            }
            if (hall.bans().isBanned(device)) {
                throw Refusal.forbidden(
                        "The host has just removed someone at your address. You can watch, or try again in "
                                + DeviceBans.LENGTH.toMinutes() + " minutes.");
            }
            hall.bans().joined(browser, device);
        });
    }

    void watch(Hall hall, String browser) {
        change(hall, (now, roster) -> roster.watch(browser));
    }

    /** @param count gives the number of companies wanted, from the number that there are */
    void resize(Hall hall, UnaryOperator<Integer> count) {
        change(hall, (now, roster) -> {
            if (now.fixedSeats()) {
                throw Refusal.conflict("This game's companies are fixed.");
            }
            roster.resize(count.apply(now.game().companies().size()));
        });
    }

    void remove(Hall hall, int person) {
        change(hall, (now, roster) -> remove(hall, roster, person));
    }

    void removeTeam(Hall hall, int company) {
        change(hall, (now, roster) -> {
            roster.requireForPeople(company);
            roster.teamOf(company).forEach(person -> remove(hall, roster, person.number()));
        });
    }

    private static void remove(Hall hall, HallRoster roster, int person) {
        roster.remove(person);
        hall.bans().ban(roster.numbered(person).browser());
    }

    void allowBack(Hall hall, int person) {
        change(hall, (now, roster) -> {
            roster.allowBack(person);
            hall.bans().lift(roster.numbered(person).browser());
        });
    }

    /** Gives a company to a bot. The run is restarted from the record, so that the bot receives the earlier events. */
    void handOver(Hall hall, int company, String botName) {
        hall.stored().roster().requireForPeople(company);
        BotVersion bot = bots.pin(botName);
        // Load it first, so that a bot that cannot run here is refused instead of failing the game.
        bots.load(bot);
        synchronized (hall) {
            hall.stopRunning();
            change(hall, (now, roster) -> roster.handOver(company, bot));
        }
    }

    void start(Hall hall) {
        change(hall, (now, roster) -> {
            if (now.game().status() != GameStatus.QUEUED) {
                throw Refusal.conflict("The game has already begun.");
            }
            if (roster.players() == 0 && !roster.forPeople().isEmpty()) {
                throw Refusal.conflict("Nobody has joined yet.");
            }
            if (!now.fixedSeats()) {
                roster.dropEmptyCompanies();
            }
            if (roster.companies().size() < Event.Start.MIN_COMPANIES) {
                throw Refusal.conflict("Only one company has players. Wait for a rival, or hand a company to a bot.");
            }
            lifecycle.begin(hall.id());
        });
    }

    void choose(Hall hall, UnaryOperator<HallOptions> choice) {
        synchronized (hall) {
            repository.store(hall.id(), choice.apply(hall.stored().options()));
            halls.refresh(hall);
        }
    }

    /** @param edit changes the roster, or refuses */
    private void change(Hall hall, BiConsumer<StoredHall, HallRoster> edit) {
        synchronized (hall) {
            transaction.executeWithoutResult(status -> {
                StoredHall now = repository.get(hall.id());
                if (now.game().status().isOver()) {
                    throw Refusal.conflict("That game is over.");
                }
                HallRoster roster = now.roster();
                edit.accept(now, roster);
                List<Company> companies = roster.companies();
                if (!companies.equals(now.game().companies())) {
                    lifecycle.reseat(hall.id(), companies);
                }
                repository.storePeople(now, roster.people());
            });
            halls.refresh(hall);
        }
    }
}
