package rectangularia.server.rounds;

import java.math.BigDecimal;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rectangularia.auction.RuleOption;
import rectangularia.auction.Rules;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.RuleFields;
import rectangularia.server.games.TypedRules;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;
import rectangularia.tournament.LineUps;

/** Turns the form's fields into a round, and proposes a round's successor. */
@Component
class RoundForm {
    static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone ->
                    zone.matches("UTC|(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
            .sorted()
            .toList();

    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)\\d{1,3}(?=\\D*$)");

    private final MapRepository maps;
    private final BotCatalog bots;
    private final InstantSource clock;

    RoundForm(MapRepository maps, BotCatalog bots, InstantSource clock) {
        this.maps = maps;
        this.bots = bots;
        this.clock = clock;
    }

    Round read(String id, RoundFields form, TypedRules rules) {
        String name = Names.check("round", form.name());
        ZonedDateTime deadline = deadline(text(form.deadline(), ""), zone(text(form.zone(), "")));
        List<String> chosen = form.maps().stream()
                .distinct()
                .map(map -> maps.forNewGame(map).id())
                .toList();
        RoundOptions options = new RoundOptions(
                form.teamMaps() != null,
                form.players().stream()
                        .distinct()
                        .map(guest -> bots.pin(guest).name())
                        .toList(),
                Json.read(Json.write(text(form.lineUps(), "together")), LineUps.class),
                whole(form.tableSize(), "The number of players in a game"),
                whole(form.games(), "The number of games"),
                RuleFields.seed(form.seed()),
                rules.rules(),
                Json.read(Json.write(text(form.hiding(), Hiding.NOTHING.name())), Hiding.class));
        return Round.planned(id, name, deadline, chosen, options);
    }

    /** The next in a weekly series: the same time on the wall clock, the next number, and a new seed. */
    RoundFields copyOf(Round round) {
        ZonedDateTime deadline = round.deadline().plusWeeks(1);
        while (deadline.toInstant().isBefore(clock.instant())) {
            deadline = deadline.plusWeeks(1);
        }
        String name = LAST_NUMBER
                .matcher(round.name())
                .replaceFirst(number -> String.valueOf(Integer.parseInt(number.group()) + 1));
        return RoundFields.like(name, deadline, null, round);
    }

    /** The rules for a copy of a round. If the round did not choose a kind of auction, the form's default applies. */
    static TypedRules rulesForCopyOf(Round round) {
        Rules rules = round.options().rules();
        TypedRules typed = TypedRules.of(rules);
        return Double.isInfinite(rules.briskAfter()) ? typed.without(RuleOption.BRISK_AFTER) : typed;
    }

    private static ZoneId zone(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw new BadInputException("Choose the deadline's time zone, such as Europe/London.");
        }
        return ZoneId.of(name);
    }

    /** A local time that occurs twice, when the clocks go back, is taken as the later one. */
    static ZonedDateTime deadline(String time, ZoneId zone) {
        if (!time.matches("\\d{4}-.*")) {
            throw badTime();
        }
        try {
            LocalDateTime local = LocalDateTime.parse(time).withNano(0);
            if (zone.getRules().getValidOffsets(local).isEmpty()) {
                throw new BadInputException("In " + zone + " the clocks skip that time. Choose another deadline.");
            }
            return local.atZone(zone).withLaterOffsetAtOverlap();
        } catch (DateTimeParseException e) {
            throw badTime();
        }
    }

    private static BadInputException badTime() {
        return new BadInputException("Give the deadline's date and time.");
    }

    private static String text(@Nullable String typed, String otherwise) {
        return Objects.requireNonNullElse(typed, otherwise).strip();
    }

    private static int whole(@Nullable String typed, String label) {
        return Objects.requireNonNullElse(RuleFields.number(typed, label, BigDecimal::intValueExact), 0);
    }
}
