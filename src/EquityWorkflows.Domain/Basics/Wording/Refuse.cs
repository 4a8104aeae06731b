using System.Diagnostics.CodeAnalysis;

namespace EquityWorkflows.Domain;

/// <summary>Throws the refusal that a rule names. Each topic keeps its own in a file called <c>…Refusals</c>.</summary>
internal static class Refuse
{
    public static RefusedException With(Problem problem) => new([problem]);

    public static void If([DoesNotReturnIf(true)] bool condition, Problem problem)
    {
        if (condition)
        {
            throw With(problem);
        }
    }

    /// <summary>Refuses with every problem at once. A null stands for something that passed.</summary>
    public static void IfAny(params IEnumerable<Problem?> problems) => RefusedException.ThrowIfAny(problems.OfType<Problem>());

    public static RefusedException NotFound(Text kind, string id) => With(CommonRefusals.NotFound(kind, id));

    /// <summary>For <see cref="LedgerEvent.Apply"/>: what the event was decided on still holds.</summary>
    public static void UnlessStill([DoesNotReturnIf(false)] bool condition) => If(!condition, CommonRefusals.BasisChanged);

    /// <param name="what">What happens on <paramref name="earliest"/>.</param>
    public static void IfBefore(DateOnly day, DateOnly earliest, Text what) => If(day < earliest, CommonRefusals.OutOfOrder(day, earliest, what));

    public static void IfRepeated(IEnumerable<string> keys) =>
        IfAny(keys.CountBy(key => key).Where(seen => seen.Value > 1).Select(seen => CommonRefusals.Repeated.At(seen.Key)));
}
