using System.Text.Json.Nodes;

namespace EquityWorkflows.Functions;

/// <summary>JSON Schemas of records, each written once and referred to by name.</summary>
internal sealed class OpenApiSchemas
{
    public JsonObject All { get; } = [];

    public JsonObject Of(Type type) => Of(new Field("", type, Required: true));

    private static JsonObject Plain(string type, string? format = null) =>
        format is null ? new() { ["type"] = type } : new() { ["type"] = type, ["format"] = format };

    private static JsonArray Strings(IEnumerable<string> values) => [.. values.Select(v => JsonValue.Create(v))];

    private static JsonObject Tagged(string tag, IEnumerable<string> names, string description) =>
        new()
        {
            ["type"] = "object",
            ["description"] = description,
            ["required"] = Strings([tag]),
            ["properties"] = new JsonObject { [tag] = new JsonObject { ["enum"] = Strings(names) } },
        };

    private JsonObject Of(Field field) =>
        field.Kind switch
        {
            _ when field.Type == typeof(DateTimeOffset) => Plain("string", "date-time"),
            _ when field.Type == typeof(LedgerEvent) => Tagged("type", Catalog.Events.Keys, "An event with its own fields, as it is stored."),
            _ when field.Type == typeof(Figures) => Tagged(
                "kind",
                Enum.GetValues<ApprovalStep>().Select(s => s.Code()),
                "The figures with each person's line, as they are stored."
            ),
            FieldKind.Command => Tagged("command", Catalog.Commands.Keys, "A command's name, with the fields of its request body."),
            FieldKind.Text => Plain("string"),
            FieldKind.Date => Plain("string", "date"),
            FieldKind.Whole => Plain("integer"),
            FieldKind.Number => Plain("number"),
            FieldKind.Flag => Plain("boolean"),
            FieldKind.Choice => new() { ["type"] = "string", ["enum"] = Strings(field.Choices().Select(c => c.Code)) },
            FieldKind.List => new() { ["type"] = "array", ["items"] = Of(field.Item()) },
            FieldKind.Map => new() { ["type"] = "object", ["additionalProperties"] = Of(field.Item()) },
            _ => Reference(field.Type),
        };

    private JsonObject Reference(Type record)
    {
        if (!All.ContainsKey(record.Name))
        {
            var (fields, properties) = (Field.Of(record), new JsonObject());
            All[record.Name] = new JsonObject
            {
                ["type"] = "object",
                ["required"] = Strings(fields.Where(f => f.Required).Select(f => f.Name)),
                ["properties"] = properties,
            };
            foreach (var field in fields)
            {
                properties[field.Name] = Of(field);
            }
        }

        return new() { ["$ref"] = $"#/components/schemas/{record.Name}" };
    }
}
