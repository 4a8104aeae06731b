using System.Diagnostics.CodeAnalysis;

namespace EquityWorkflows.Domain;

internal static class Refuse
{
    public static RefusedException With(string code, string zh, string en) => new(code, zh, en);

    public static void If([DoesNotReturnIf(true)] bool condition, string code, string zh, string en)
    {
        if (condition)
        {
            throw With(code, zh, en);
        }
    }

    public static RefusedException NotFound(string zh, string en, string id) => With("not-found", $"没有{zh}“{id}”。", $"There is no {en} \"{id}\".");

    /// <summary>For <see cref="LedgerEvent.Apply"/>: what the event was decided on still holds.</summary>
    public static void UnlessStill([DoesNotReturnIf(false)] bool condition) =>
        If(!condition, "basis-changed", "该记录所依据的事项已变化。", "What this entry rests on has changed.");

    public static void IfBefore(DateOnly day, DateOnly earliest, string zh, string en) =>
        If(day < earliest, "out-of-order", $"{day.Iso()} 早于{zh}（{earliest.Iso()}）。", $"{day.Iso()} is before {en} ({earliest.Iso()}).");

    public static void IfRepeated(IEnumerable<string> keys) =>
        RefusedException.ThrowIfAny(
            keys.CountBy(k => k)
                .Where(k => k.Value > 1)
                .Select(k => new Problem("repeated", new("重复出现。", "This appears more than once."), Text.Plain(k.Key)))
        );
}
