package rectangularia.hosting.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rectangularia.hosting.process.Exchange;
import rectangularia.revenue.Ownership;
import rectangularia.revenue.Revenue;
import rectangularia.revenue.RevenueModel;
import rectangularia.revenue.Scenario;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;
import rectangularia.support.Money;

/** Answers one bot's `price` questions with the game's revenue model. The work is charged to the bot. */
final class PriceQuestions {
    static final int MAX_CHANGES = 10_000;

    /** A scenario searches twice for each link that changes, so a change of many is priced afresh. */
    private static final int FEW_LINKS = 8;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final RevenueModel model;
    private final int companies;

    /** Kept between questions, since a bot asks about the same ownership many times in an auction. */
    private @Nullable Scenario scenario;

    private record PriceAnswer(
            String type,
            List<Double> byCompany,
            List<Double> byLink,
            List<Double> passengers,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<PricedChange> changes) {}

    private record PricedChange(List<Double> byCompany) {}

    private record RefusedQuestion(String type, String detail) {}

    PriceQuestions(RevenueModel model, int companies) {
        this.model = model;
        this.companies = companies;
    }

    static byte[] refusal(String detail) {
        return line(new RefusedQuestion("error", detail));
    }

    byte[] answer(JsonNode question, Exchange exchange) {
        long began = THREADS.getCurrentThreadCpuTime();
        try {
            return answerBy(began + exchange.nanosLeft(), question);
        } finally {
            exchange.charge(THREADS.getCurrentThreadCpuTime() - began);
        }
    }

    /** Answers with no time limit, for a practice script. */
    byte[] answer(JsonNode question) {
        return answerBy(Long.MAX_VALUE, question);
    }

    private byte[] answerBy(long deadline, JsonNode question) {
        try {
            return line(price(question, deadline));
        } catch (BadInputException wrong) {
            return refusal(wrong.getMessage());
        }
    }

    private PriceAnswer price(JsonNode question, long deadline) {
        int links = model.map().links().size();
        int[] owners = numbers(question.path("owners"), "\"owners\"", Ownership.STATE, companies - 1);
        if (owners.length != links) {
            throw new BadInputException(
                    "\"owners\" needs an owner for each of the " + links + " links, not " + owners.length);
        }
        checkTime(deadline);
        Ownership ownership = Ownership.of(owners);
        JsonNode changes = question.path("changes");
        // Always afresh, so that the figures are the same to the bit whatever else was asked.
        Revenue revenue = model.price(ownership);
        return new PriceAnswer(
                "revenue",
                byCompany(revenue),
                IntStream.range(0, links).mapToObj(revenue::ofLink).toList(),
                IntStream.range(0, links).mapToObj(revenue::passengers).toList(),
                changes.isMissingNode() || changes.isNull() ? null : priceEach(changes, ownership, deadline));
    }

    private List<PricedChange> priceEach(JsonNode changes, Ownership ownership, long deadline) {
        if (!changes.isArray() || changes.size() > MAX_CHANGES) {
            throw new BadInputException("\"changes\" must be a list of at most " + Money.exact(MAX_CHANGES));
        }
        if (scenario == null || !scenario.ownership().equals(ownership)) {
            scenario = model.scenario(ownership);
        }
        List<PricedChange> priced = new ArrayList<>();
        for (JsonNode change : changes) {
            checkTime(deadline);
            int owner = number(change.path("owner"), "a change's \"owner\"", Ownership.STATE, companies - 1);
            int[] links = numbers(change.path("links"), "a change's \"links\"", 0, ownership.links() - 1);
            Revenue revenue = links.length > FEW_LINKS
                    ? model.price(ownership.with(owner, links))
                    : scenario.ifOwned(owner, links);
            priced.add(new PricedChange(byCompany(revenue)));
        }
        return priced;
    }

    private List<Double> byCompany(Revenue revenue) {
        return IntStream.range(0, companies).mapToObj(revenue::ofCompany).toList();
    }

    private static void checkTime(long deadline) {
        if (THREADS.getCurrentThreadCpuTime() > deadline) {
            throw new BadInputException("the bot's time ran out while this was being priced");
        }
    }

    private static int[] numbers(JsonNode list, String name, int least, int most) {
        if (!list.isArray()) {
            throw new BadInputException(name + " must be a list of numbers");
        }
        return list.valueStream()
                .mapToInt(each -> number(each, "each of " + name, least, most))
                .toArray();
    }

    private static int number(JsonNode value, String name, int least, int most) {
        if (!value.canConvertToExactIntegral()
                || !value.canConvertToInt()
                || value.asInt() < least
                || value.asInt() > most) {
            throw new BadInputException(name + " must be a whole number from " + least + " to " + most
                    + (value.isNumber() || value.isNull() ? ", not " + value : ""));
        }
        return value.asInt();
    }

    private static byte[] line(Object answer) {
        return (Json.write(answer) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
