using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace EquityWorkflows.Files;

/// <summary>The JSON Schema of a plan file, for completion and hints in a text editor. It checks keys and shapes, and the reader checks the rest.</summary>
internal static class PlanSchema
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>One line for each key, so that a change is easy to see.</summary>
    public static string Write()
    {
        var sections = PlanDescription.Sections.Values.Select(section =>
        {
            var keys = Properties(section).Select(key => $"      {Line(key.Name)}: {Line(key.Schema)}");
            var required = section.Terms.Where(term => term.IsRequired && !IsConditional(section, term)).Select(term => term.Key);
            var rules =
                $"\"type\": \"object\", \"required\": {Line(List(section.Name == "plan" ? required.Prepend("version") : required))}, \"additionalProperties\": false";
            return $"    {Line(section.Name)}: {{{rules}, \"properties\": {{\n{string.Join(",\n", keys)}\n    }}}}";
        });
        return $$"""
            {
              "$schema": "http://json-schema.org/draft-07/schema#",
              "title": "Equity Workflows plan file, version 1",
              "allOf": [{"$ref": "#/definitions/plan"}],
              "definitions": {
            {{string.Join(",\n", sections)}}
              }
            }

            """.ReplaceLineEndings("\n");
    }

    private static string Line(JsonNode node) => node.ToJsonString(Readable);

    private static JsonArray List(IEnumerable<string> words) => [.. words.Select(word => (JsonNode)word)];

    private static bool IsConditional(TermSection section, Term term) =>
        section.Name is "gate" or "part" || section.Terms.Any(pick => pick.IsPick && ((OneValue)pick.Shape).Find(term.Key) is not null);

    private static IEnumerable<(string Name, JsonNode Schema)> Properties(TermSection section)
    {
        if (section.Name == "plan")
        {
            yield return ("version", new JsonObject { ["const"] = 1 });
        }

        foreach (var term in section.Terms.Where(term => !term.IsPick))
        {
            var spellings = section.KeyChoices?.First(choice => choice.Code == term.Key).Spellings ?? [term.Key];
            var name = Spot.Of(new()).Say(term.Name);
            foreach (var key in spellings)
            {
                JsonArray forms = section.KeyChoices is null ? [Of(term.Shape), Cited(Of(term.Shape))] : [Of(term.Shape)];
                yield return (key, new JsonObject { ["description"] = $"{name.Zh} / {name.En}", ["anyOf"] = forms });
            }
        }

        foreach (var note in section.KeyChoices is null ? PlanDescription.Notes : [])
        {
            yield return (note, AnyValue());
        }
    }

    private static JsonObject AnyValue() => new() { ["type"] = List(["string", "number"]) };

    private static JsonObject Either(params JsonNode[] forms) => new() { ["anyOf"] = new JsonArray(forms) };

    private static JsonObject Cited(JsonNode value) =>
        new()
        {
            ["type"] = "object",
            ["required"] = List(["value"]),
            ["propertyNames"] = new JsonObject { ["enum"] = List(["value", .. PlanDescription.Notes]) },
            ["properties"] = new JsonObject { ["value"] = value },
        };

    private static JsonObject OneOrList(Shape item) => Either(Of(item), new JsonObject { ["type"] = "array", ["items"] = Of(item) });

    private static JsonObject Mapping(Shape item) => new() { ["type"] = "object", ["additionalProperties"] = Of(item) };

    private static JsonObject Of(Shape shape) =>
        shape switch
        {
            Nested nested when PlanDescription.Sections[nested.Name] is { ShortFor: { } key } section => Either(
                new JsonObject { ["$ref"] = $"#/definitions/{nested.Name}" },
                Of(section.Terms.First(term => term.Key == key).Shape)
            ),
            Nested nested => new() { ["$ref"] = $"#/definitions/{nested.Name}" },
            Rows { Key: null } rows => OneOrList(rows.Item.Shape),
            Rows { ShortFor: null } rows => Mapping(rows.Item.Shape),
            Rows rows => Either(Of(rows.Item.Shape), Mapping(rows.Item.Shape)),
            Several several => OneOrList(several.Item),
            ByYear years => Either(Of(years.Item), Mapping(years.Item)),
            _ => OfValue((OneValue)shape),
        };

    private static JsonObject OfValue(OneValue value)
    {
        var spellings = value.Choices.SelectMany(choice => choice.Spellings).Distinct();
        var words = new JsonObject
        {
            ["enum"] = new JsonArray([.. spellings.Select(word => word is "true" or "false" || word.All(char.IsAsciiDigit) ? JsonNode.Parse(word) : word)]),
        };
        var figure = AnyValue();
        if (value.Kind is ValueKind.Percent or ValueKind.Ratio)
        {
            (figure["pattern"], figure["minimum"], figure["maximum"]) = ("[%％]$|^[0-9]+/[0-9]+$", 0, value.Kind == ValueKind.Ratio ? 2 : 0);
        }
        else if (value.Kind is not (ValueKind.Text or ValueKind.Target))
        {
            figure["pattern"] = "^[-+−]?[0-9０-９]";
        }

        return value switch
        {
            { Kind: ValueKind.Choice } => words,
            { Choices: [] } => figure,
            _ => Either(words, figure),
        };
    }
}
