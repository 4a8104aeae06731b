using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;

namespace EquityWorkflows.Files;

public enum FieldKind
{
    Text,
    Date,
    Whole,
    Number,
    Flag,
    Choice,
    List,
    Group,
    Map,
    Command,
}

/// <summary>One field of a command, read from its constructor. Forms, history files and the OpenAPI document are all made from these.</summary>
/// <param name="Name">As JSON spells it.</param>
public sealed record Field(string Name, Type Type, bool Required, object? Default = null)
{
    private static readonly ConcurrentDictionary<Type, IReadOnlyList<Field>> Known = new();

    public FieldKind Kind =>
        Type switch
        {
            _ when Type == typeof(string) => FieldKind.Text,
            _ when Type == typeof(DateOnly) => FieldKind.Date,
            _ when Type == typeof(int) || Type == typeof(long) => FieldKind.Whole,
            _ when Type == typeof(decimal) => FieldKind.Number,
            _ when Type == typeof(bool) => FieldKind.Flag,
            _ when Type == typeof(Command) => FieldKind.Command,
            { IsEnum: true } => FieldKind.Choice,
            { GenericTypeArguments.Length: 1 } => FieldKind.List,
            { GenericTypeArguments.Length: 2 } => FieldKind.Map,
            _ => FieldKind.Group,
        };

    /// <summary>As YAML spells it.</summary>
    public string Key => JsonNamingPolicy.KebabCaseLower.ConvertName(Name);

    public static IReadOnlyList<Field> Of(Type record) => Known.GetOrAdd(record, type =>
        {
            var nullability = new NullabilityInfoContext();
            return
            [
                .. type.GetConstructors()
                    .MaxBy(c => c.GetParameters().Length)!
                    .GetParameters()
                    .Select(p => new Field(
                        JsonNamingPolicy.CamelCase.ConvertName(p.Name!),
                        Nullable.GetUnderlyingType(p.ParameterType) ?? p.ParameterType,
                        !p.HasDefaultValue && nullability.Create(p).WriteState != NullabilityState.Nullable,
                        p.HasDefaultValue ? p.DefaultValue : null
                    )),
            ];
        });

    /// <summary>An item of a list, or a value of a map.</summary>
    public Field Item() => new(Name, Type.GenericTypeArguments[^1], Required: true);

    /// <summary>The codes of a choice, with what people call them.</summary>
    public IReadOnlyList<(string Code, Text Name)> Choices() =>
        [.. Type.GetFields(BindingFlags.Public | BindingFlags.Static).Select(f => (JsonNamingPolicy.KebabCaseLower.ConvertName(f.Name), Names.Of(f)))];
}
