package rectangularia.auction;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import rectangularia.support.BadInputException;

/** Rules as records, requests and the database hold them. An option that is left out or null has its default. */
final class RulesJson {
    private RulesJson() {}

    static final class RulesWriter extends JsonSerializer<Rules> {
        @Override
        public void serialize(Rules rules, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartObject();
            for (RuleOption option : RuleOption.ALL) {
                double value = rules.get(option);
                if (!option.isWritten(value)) {
                    continue;
                }
                if (option.range().isChoice()) {
                    json.writeStringField(option.key(), option.range().text(value));
                } else if (option.range().isWhole()) {
                    json.writeNumberField(option.key(), (long) value);
                } else {
                    json.writeNumberField(option.key(), value);
                }
            }
            json.writeEndObject();
        }
    }

    static final class RulesReader extends JsonDeserializer<Rules> {
        @Override
        public Rules deserialize(JsonParser json, DeserializationContext context) throws IOException {
            if (!json.isExpectedStartObjectToken()) {
                return (Rules) context.handleUnexpectedToken(Rules.class, json);
            }
            Map<RuleOption, Double> given = new EnumMap<>(RuleOption.class);
            try {
                for (String key; (key = json.nextFieldName()) != null; ) {
                    RuleOption option = RuleOption.withKey(key).orElse(null);
                    JsonToken token = json.nextToken();
                    if (option == null) {
                        context.handleUnknownProperty(json, this, Rules.class, key);
                    } else if (token != JsonToken.VALUE_NULL) {
                        given.put(option, value(option, json, context));
                    }
                }
                return Rules.of(given);
            } catch (BadInputException wrong) {
                throw JsonMappingException.from(json, wrong.getMessage(), wrong);
            }
        }

        private static double value(RuleOption option, JsonParser json, DeserializationContext context)
                throws IOException {
            try {
                if (option.range().isChoice()) {
                    return option.parse(context.readValue(json, String.class));
                }
                return option.range().isWhole()
                        ? context.readValue(json, long.class).doubleValue()
                        : context.readValue(json, double.class);
            } catch (JsonMappingException wrongKind) {
                throw JsonMappingException.wrapWithPath(wrongKind, Rules.class, option.key());
            }
        }
    }
}
