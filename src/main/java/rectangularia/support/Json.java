package rectangularia.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;

/** The one JSON dialect of records, the bot protocol, commands and storage. */
public final class Json {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            // Double.toString changed in Java 19; Jackson's own writer gives the same bytes on every JDK.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @throws BadInputException if the text is not JSON of that type */
    public static <T> T read(String text, Class<T> type) {
        try {
            T value = MAPPER.readValue(text, type);
            if (value == null) {
                throw new BadInputException("null is not allowed here");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new BadInputException(explain(e));
        }
    }

    /** What is wrong with a JSON text, in words that name no Java class. */
    public static String explain(JsonProcessingException error) {
        if (error.getCause() instanceof BadInputException cause) {
            return cause.getMessage();
        }
        if (error instanceof InvalidTypeIdException unknown) {
            return unknown.getTypeId() == null
                    ? "it is not an object with a \"type\""
                    : "\"" + unknown.getTypeId() + "\" is not a known type";
        }
        if (!(error instanceof JsonMappingException mapping) || error.getCause() instanceof JsonProcessingException) {
            return "it is not valid JSON";
        }
        String field = mapping.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining());
        if (field.isEmpty()) {
            return error instanceof MismatchedInputException
                    ? "it is not one JSON object of the expected kind"
                    : "a field is missing";
        }
        String name = "\"" + field.replaceFirst("^\\.", "") + "\"";
        if (error instanceof UnrecognizedPropertyException) {
            return name + " is not a known field";
        }
        return error instanceof InvalidFormatException format
                ? name + " cannot be " + format.getValue()
                : name + " is missing or of the wrong kind";
    }
}
