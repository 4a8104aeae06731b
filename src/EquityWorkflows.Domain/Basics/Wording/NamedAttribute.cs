using System.Collections.Frozen;
using System.Reflection;
using System.Text.Json;

namespace EquityWorkflows.Domain;

/// <summary>What people call an enum value, a command, an event or a field, in the terms that filings use.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.Property)]
public sealed class NamedAttribute(string zh, string en) : Attribute
{
    public Text Text { get; } = new(zh, en);
}

public static class Names
{
    public static Text Name<T>(this T value)
        where T : struct, Enum => Cache<T>.Texts[value];

    /// <summary>The value as JSON, plan files and the command line spell it: <c>half-year</c>.</summary>
    public static string Code<T>(this T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static Text Of(MemberInfo member) => member.GetCustomAttribute<NamedAttribute>()?.Text ?? Text.Plain(member.Name);

    private static class Cache<T>
        where T : struct, Enum
    {
        public static readonly FrozenDictionary<T, Text> Texts = Enum.GetValues<T>().ToFrozenDictionary(v => v, v => Of(typeof(T).GetField(v.ToString())!));
    }
}
