package rectangularia.network;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rectangularia.support.BadInputException;

/** A map as the start event holds it. Streamed, because transit can have two million entries. */
final class RailMapJson {
    private RailMapJson() {}

    static final class Writer extends JsonSerializer<RailMap> {
        @Override
        public void serialize(RailMap map, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartObject();
            json.writeStringField("name", map.name());
            provider.defaultSerializeField("towns", map.towns(), json);
            json.writeArrayFieldStart("links");
            for (Link link : map.links()) {
                json.writeArray(new int[] {link.a(), link.b()}, 0, 2);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("transit");
            map.transit().forEach((a, b, travellers) -> {
                json.writeStartArray();
                json.writeNumber(a);
                json.writeNumber(b);
                long whole = (long) travellers;
                if ((double) whole == travellers) {
                    json.writeNumber(whole);
                } else {
                    json.writeNumber(travellers);
                }
                json.writeEndArray();
            });
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    static final class Reader extends JsonDeserializer<RailMap> {
        @Override
        public RailMap deserialize(JsonParser json, DeserializationContext context) throws IOException {
            expect(json.isExpectedStartObjectToken(), "a map is an object");
            String name = "";
            List<Town> towns = new ArrayList<>();
            List<Link> links = new ArrayList<>();
            Transit.Draft transit = Transit.builder();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                json.nextToken();
                switch (field) {
                    case "name" -> name = context.readValue(json, String.class);
                    case "towns" ->
                        each(json, field, MapLimits.MAX_TOWNS, () -> {
                            Town town = context.readValue(json, Town.class);
                            expect(town.name() != null, "a town has a name");
                            expect(Double.isFinite(town.x() + town.y()), "a town has a finite x and y");
                            towns.add(town);
                        });
                    case "links" ->
                        each(json, field, MapLimits.MAX_LINKS, () -> {
                            int[] ends = context.readValue(json, int[].class);
                            expect(ends.length == 2, "a link is [town, town]");
                            links.add(new Link(ends[0], ends[1]));
                        });
                    case "transit" ->
                        each(json, field, Integer.MAX_VALUE, () -> {
                            double[] entry = context.readValue(json, double[].class);
                            expect(entry.length == 3, "an entry of transit is [town, town, travellers]");
                            transit.set((int) entry[0], (int) entry[1], entry[2]);
                        });
                    default -> json.skipChildren();
                }
            }
            return new RailMap(name, towns, links, transit.build());
        }

        private static void each(JsonParser json, String field, int most, Element element) throws IOException {
            expect(json.isExpectedStartArrayToken(), "a map's " + field + " is a list");
            for (int count = 0; json.nextToken() != JsonToken.END_ARRAY; count++) {
                if (count == most) {
                    throw new BadInputException("a map has at most " + most + " " + field);
                }
                element.read();
            }
        }

        private static void expect(boolean holds, String rule) {
            if (!holds) {
                throw new BadInputException(rule);
            }
        }

        private interface Element {
            void read() throws IOException;
        }
    }
}
