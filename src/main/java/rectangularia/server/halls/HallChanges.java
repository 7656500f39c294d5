package rectangularia.server.halls;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import rectangularia.auction.Event;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.Company;
import rectangularia.server.games.GameLifecycle;
import rectangularia.server.games.GameStatus;
import rectangularia.server.web.Names;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Every change to who sits where in a game with people, and to its host's options. */
@Service
@ConditionalOnWebApplication
class HallChanges {
    static final int LONGEST_NAME = 24;

    /** Characters that would turn the rest of a line around, or show as nothing. The joiner is part of many emoji. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}&&[^\\u200c\\u200d]]");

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

    /** A browser that has a seat keeps it, under the name that it had. */
    void join(Hall hall, String browser, String typedName) {
        change(hall, (now, chairs) -> {
            if (now.companyOf(browser).isPresent()) {
                return;
            }
            String name = checkName(typedName, chairs);
            int company = IntStream.range(0, chairs.size())
                    .filter(number -> chairs.get(number).isOpen())
                    .findFirst()
                    .orElseThrow(() -> Refusal.conflict("Every seat is taken. Ask the host for one."));
            chairs.set(company, new HallCompany(chairs.get(company).company().givenTo(Company.PERSON, name), browser));
        });
    }

    private static String checkName(String typed, List<HallCompany> chairs) {
        String name = UNSEEN.matcher(typed)
                .replaceAll("")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
        if (!Pattern.compile("[\\p{L}\\p{N}\\p{S}\\p{P}]").matcher(name).find()) {
            throw new BadInputException("Type a name for the others to see.");
        }
        if (name.codePointCount(0, name.length()) > LONGEST_NAME) {
            throw new BadInputException("A name has at most " + LONGEST_NAME + " characters.");
        }
        if (chairs.stream().anyMatch(chair -> chair.company().label().equalsIgnoreCase(name))) {
            throw Refusal.conflict("Somebody in this game is already called " + name + ". Choose another name.");
        }
        return Names.check("player", name);
    }

    void addSeat(Hall hall) {
        change(hall, (now, chairs) -> {
            if (now.fixedSeats()) {
                throw Refusal.conflict("This game's companies are fixed.");
            }
            Event.Start.checkCompanyCount(chairs.size() + 1);
            chairs.add(HallCompany.open(chairs.size()));
        });
    }

    void remove(Hall hall, int company) {
        change(
                hall,
                (now, chairs) -> chairs.set(
                        company,
                        HallCompany.open(personsCompany(chairs, company).colour())));
    }

    /** The bot must hear the past, so the game goes on from its record. */
    void handOver(Hall hall, int company, String botName) {
        personsCompany(hall.stored().chairs(), company);
        BotVersion bot = bots.pin(botName);
        // A bot that cannot run here is refused now, and does not fail the game.
        bots.load(bot);
        synchronized (hall) {
            hall.stopRunning();
            change(hall, (now, chairs) -> {
                Company seat = personsCompany(chairs, company);
                chairs.set(company, new HallCompany(seat.givenTo(bot, freeLabel(bot.name(), chairs)), null));
            });
        }
    }

    private static String freeLabel(String name, List<HallCompany> chairs) {
        Set<String> taken =
                chairs.stream().map(chair -> chair.company().label()).collect(Collectors.toSet());
        String label = name;
        for (int number = 2; taken.contains(label); number++) {
            label = name + " " + number;
        }
        return label;
    }

    private static Company personsCompany(List<HallCompany> chairs, int company) {
        if (company < 0
                || company >= chairs.size()
                || !chairs.get(company).company().isForPerson()) {
            throw new BadInputException("Company " + company + " is not a person's seat.");
        }
        return chairs.get(company).company();
    }

    void start(Hall hall) {
        change(hall, (now, chairs) -> {
            if (now.game().status() != GameStatus.QUEUED) {
                throw Refusal.conflict("The game has already begun.");
            }
            if (now.taken().isEmpty() && chairs.stream().anyMatch(HallCompany::isOpen)) {
                throw Refusal.conflict("Nobody has joined yet.");
            }
            if (!now.fixedSeats()) {
                chairs.removeIf(HallCompany::isOpen);
            }
            Event.Start.checkCompanyCount(chairs.size());
            lifecycle.begin(hall.id());
        });
    }

    void choose(Hall hall, UnaryOperator<HallOptions> choice) {
        synchronized (hall) {
            repository.store(hall.id(), choice.apply(hall.stored().options()));
            halls.refresh(hall);
        }
    }

    /** @param edit changes the list of chairs, or refuses */
    private void change(Hall hall, BiConsumer<StoredHall, List<HallCompany>> edit) {
        synchronized (hall) {
            transaction.executeWithoutResult(status -> {
                StoredHall now = repository.get(hall.id());
                if (now.game().status().isOver()) {
                    throw Refusal.conflict("That game is over.");
                }
                List<HallCompany> chairs = new ArrayList<>(now.chairs());
                edit.accept(now, chairs);
                lifecycle.reseat(
                        hall.id(), chairs.stream().map(HallCompany::company).toList());
                repository.storeSeats(hall.id(), chairs);
            });
            halls.refresh(hall);
        }
    }
}
