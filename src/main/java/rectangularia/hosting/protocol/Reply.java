package rectangularia.hosting.protocol;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.FoulException;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.hosting.process.BotLimits;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** One line from a bot. Every method throws a {@link FoulException} that says what is wrong with it. */
public final class Reply {
    /** Python writes NaN and Infinity. As amounts they are illegal bids, which tells the author more. */
    private static final ObjectReader LINES = Json.MAPPER.reader().with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    private static final int QUOTED = 80;

    private final String line;
    private final JsonNode json;

    /** @param java whether an error may name its own reason, as the host of a Java bot does */
    public Reply(byte[] bytes, boolean java) {
        if (bytes.length > BotLimits.LINE_BYTES) {
            throw foul(Foul.Reason.BAD_REPLY, "the line is longer than " + (BotLimits.LINE_BYTES >> 10) + " KiB");
        }
        line = new String(bytes, StandardCharsets.UTF_8);
        try {
            json = LINES.readTree(line);
        } catch (IOException e) {
            throw bad("is not JSON; standard output is for replies only, so print to standard error");
        }
        if (type().equals("error")) {
            JsonNode detail = json.path("detail");
            Foul.Reason reason = switch (java ? json.path("reason").asText() : "") {
                case "ILLEGAL_BID" -> Foul.Reason.ILLEGAL_BID;
                case "BAD_REPLY" -> Foul.Reason.BAD_REPLY;
                default -> Foul.Reason.ERROR;
            };
            throw foul(reason, detail.isContainerNode() ? detail.toString() : detail.asText("the bot gave no detail"));
        }
    }

    void expect(String type) {
        if (!type().equals(type)) {
            throw bad("is not {\"type\":\"" + type + "\"}");
        }
    }

    public Move move() {
        return switch (type()) {
            case "pass" -> Move.pass();
            case "bid" -> bid();
            default -> throw bad("is not an object whose \"type\" is \"bid\", \"pass\" or \"error\"");
        };
    }

    private Move bid() {
        JsonNode links = json.path("links");
        JsonNode amount = json.path("amount");
        if (!links.isArray() || !amount.isNumber()) {
            throw bad("needs \"links\", a list of numbers, and \"amount\", a number");
        }
        int[] numbers = new int[links.size()];
        for (int i = 0; i < numbers.length; i++) {
            JsonNode link = links.get(i);
            if (!link.isNumber()) {
                throw bad("must give its links by their numbers");
            }
            if (!link.canConvertToExactIntegral() || !link.canConvertToInt()) {
                throw foul(Foul.Reason.ILLEGAL_BID, "there is no link " + link.asText());
            }
            numbers[i] = link.intValue();
        }
        if (!amount.canConvertToExactIntegral() || !amount.canConvertToLong()) {
            throw foul(Foul.Reason.ILLEGAL_BID, "an amount is whole lira within the budget, not " + amount.asText());
        }
        try {
            JsonNode note = json.path("note");
            return new Move.Bid(Lot.of(numbers), amount.longValue(), note.isTextual() ? note.asText() : null);
        } catch (BadInputException notALot) {
            throw foul(Foul.Reason.ILLEGAL_BID, notALot.getMessage());
        }
    }

    private String type() {
        return json.path("type").asText();
    }

    private FoulException bad(String why) {
        String shown = line.length() > QUOTED ? line.substring(0, QUOTED) + "…" : line.strip();
        return foul(Foul.Reason.BAD_REPLY, "the line '" + shown + "' " + why);
    }

    private static FoulException foul(Foul.Reason reason, String detail) {
        return new FoulException(reason, Foul.Out.AUCTION, detail);
    }
}
