package rectangularia.server.games;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
import rectangularia.auction.OptionRange;
import rectangularia.auction.RuleOption;

/** Describes a request's {@code rules} in the API's reference, from the table of options. */
@Component
class RulesSchema implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        ObjectSchema rules = new ObjectSchema();
        RuleOption.ALL.forEach(option ->
                rules.addProperty(option.key(), schemaOf(option.range()).description(option.help())));
        api.getComponents().addSchemas("Rules", rules);
    }

    private static Schema<?> schemaOf(OptionRange range) {
        if (range.isChoice()) {
            return new StringSchema()._enum(range.choices());
        }
        return range.isWhole() ? new IntegerSchema().format("int64") : new NumberSchema().format("double");
    }
}
