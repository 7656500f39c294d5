package rectangularia.hosting.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event.Foul;
import rectangularia.auction.FoulException;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.hosting.process.BotLimits;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;

/** One line from a bot, which may be a reply, a question, or only something that it printed. */
public final class Reply {
    /** Python writes NaN and Infinity. As amounts they are illegal bids, which tells the author more. */
    private static final ObjectReader LINES = Json.MAPPER.reader().with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    private static final JsonNode PASS = Json.MAPPER.createObjectNode().put("type", "pass");
    private static final int QUOTED = 80;

    private final String line;
    private final boolean java;
    private JsonNode json = MissingNode.getInstance();
    private @Nullable String notJson;

    /** @param java whether an error may name its own reason, as the host of a Java bot does */
    public Reply(byte[] bytes, boolean java) {
        this(new String(bytes, StandardCharsets.UTF_8), java);
    }

    private Reply(String text, boolean java) {
        line = text.startsWith("\uFEFF") ? text.substring(1) : text;
        this.java = java;
        // Most turns are passes.
        if (line.equals("{\"type\":\"pass\"}") || line.equals("{\"type\": \"pass\"}")) {
            json = PASS;
            return;
        }
        // Most printed lines are plainly not JSON, and a parser's exception for each would be slow.
        if (!looksLikeAnObject()) {
            return;
        }
        try {
            json = LINES.readTree(line);
        } catch (JsonProcessingException e) {
            notJson =
                    "is not valid JSON: " + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|bound as).*", "")
                            + (e.getLocation() == null
                                    ? ""
                                    : ", at column " + e.getLocation().getColumnNr());
        }
    }

    /** Why this is not what a bot says when it has got ready, or null if it is. */
    @Nullable
    String whyNotReady() {
        return isShort() && (type().equals("ready") || type().equals("error"))
                ? null
                : explain("is not {\"type\":\"ready\"}");
    }

    /** Why this is no reply to a turn, or null if it is one. */
    @Nullable
    String whyNoMove() {
        if (isShort() && (type().equals("pass") || type().equals("error"))) {
            return null;
        }
        if (!isShort() || !type().equals("bid")) {
            return explain("is not an object whose \"type\" is \"bid\", \"pass\" or \"error\"");
        }
        if (!json.path("links").isArray() || !json.path("amount").isNumber()) {
            return explain("needs \"links\", a list of numbers, and \"amount\", a number");
        }
        return json.path("links").valueStream().allMatch(JsonNode::isNumber)
                ? null
                : explain("must give its links by their numbers");
    }

    /** @throws FoulException if the bot said that it failed */
    void throwIfError() {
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

    /** @throws FoulException that says what is wrong with it */
    public Move move() {
        String whyNot = whyNoMove();
        if (whyNot != null) {
            throw foul(Foul.Reason.BAD_REPLY, whyNot);
        }
        throwIfError();
        return type().equals("pass") ? Move.pass() : bid();
    }

    private Move bid() {
        JsonNode links = json.path("links");
        JsonNode amount = json.path("amount");
        int[] numbers = new int[links.size()];
        for (int i = 0; i < numbers.length; i++) {
            JsonNode link = links.get(i);
            if (!link.canConvertToExactIntegral() || !link.canConvertToInt()) {
                throw foul(Foul.Reason.ILLEGAL_BID, "there is no link " + link.asText());
            }
            numbers[i] = link.intValue();
        }
        if (!amount.canConvertToExactIntegral() || !amount.canConvertToLong()) {
            throw foul(Foul.Reason.ILLEGAL_BID, "an amount is whole lira within the budget, not " + plain(amount));
        }
        try {
            JsonNode note = json.path("note");
            return new Move.Bid(Lot.of(numbers), amount.longValue(), note.isTextual() ? note.asText() : null);
        } catch (BadInputException notALot) {
            throw foul(Foul.Reason.ILLEGAL_BID, notALot.getMessage());
        }
    }

    /** The amount as its author would write it, and not as 5.02898385E7. */
    private static String plain(JsonNode amount) {
        double size = Math.abs(amount.doubleValue());
        return size >= 1 && size < Long.MAX_VALUE ? amount.decimalValue().toPlainString() : amount.asText();
    }

    boolean looksLikeAnObject() {
        return line.stripLeading().startsWith("{");
    }

    boolean isBlank() {
        return line.isBlank();
    }

    /** An event names its company and a reply need not, so such a line is probably an event that the bot printed. */
    OptionalInt namedCompany() {
        return json.path("company").isInt()
                ? OptionalInt.of(json.path("company").asInt())
                : OptionalInt.empty();
    }

    /** The JSON object at the end of the line, if any: a reply that followed a print with no line break. */
    Optional<Reply> ending() {
        int type = line.lastIndexOf("\"type\"");
        int start = type < 0 ? -1 : line.lastIndexOf('{', type);
        return start > 0 && json.isMissingNode()
                ? Optional.of(new Reply(line.substring(start), java))
                : Optional.empty();
    }

    boolean isQuestion() {
        return type().equals("price");
    }

    /** Why the line cannot be read, if it seems to have been meant as a question. */
    Optional<String> whyNoQuestion() {
        if (notJson == null || !(line.contains("price") || line.contains("owners"))) {
            return Optional.empty();
        }
        return Optional.of(
                line.length() >= BotLimits.QUESTION_BYTES
                        ? "a question may be at most " + (BotLimits.QUESTION_BYTES >> 20) + " MiB"
                        : "the question " + notJson);
    }

    JsonNode json() {
        return json;
    }

    private boolean isShort() {
        return line.length() <= BotLimits.LINE_BYTES;
    }

    private String type() {
        return json.path("type").asText();
    }

    private String explain(String whyNot) {
        if (!isShort()) {
            return "the line is longer than " + (BotLimits.LINE_BYTES >> 10) + " KiB";
        }
        String shown = line.length() > QUOTED ? line.substring(0, QUOTED) + "…" : line.strip();
        return "the line '" + shown + "' "
                + Objects.requireNonNullElse(
                        notJson, looksLikeAnObject() ? whyNot : "is not JSON for a reply, and no reply followed");
    }

    private static FoulException foul(Foul.Reason reason, String detail) {
        return new FoulException(reason, Foul.Out.AUCTION, detail);
    }
}
