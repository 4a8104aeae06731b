namespace EquityWorkflows.Domain;

/// <summary>Something a person asks for. Its type's name in kebab case is its name in the API.</summary>
public abstract record Command
{
    /// <summary>For a step, the day on which it was done: it is decided on the company as it stood then. Null for anything else.</summary>
    internal virtual DateOnly? DoneOn(DateOnly today) => null;

    /// <summary>For a list that spans days: one command for each, in order, since each is decided on the state of its own day.</summary>
    internal virtual IEnumerable<Command> ByDay() => [this];

    /// <summary>Its figures hold for its own day alone, so it is never tried as a later round of the same step.</summary>
    internal virtual bool IsOfItsDayAlone() => false;

    /// <summary>The events that follow, none if the command repeats what is known; or a <see cref="RefusedException"/>.</summary>
    internal abstract IEnumerable<LedgerEvent> Decide(Company company, Context context);
}

/// <summary>The roles that may give a command besides the operator.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AlsoByAttribute(params Role[] roles) : Attribute
{
    public IReadOnlyList<Role> Roles { get; } = roles;
}

/// <summary>Everything outside the ledger that a decision depends on.</summary>
/// <param name="Actor">An email address in lower case, or <see cref="System"/>.</param>
/// <param name="ReadPlan">Turns the text of a plan file into terms.</param>
public sealed record Context(string CommandId, string Actor, DateTimeOffset Now, Func<string, PlanTerms> ReadPlan)
{
    public const string System = "system";

    /// <summary>The day in China; while history is being entered, the day of the step.</summary>
    public DateOnly Today { get; internal init; } = ChinaTime.DateOf(Now);

    /// <summary>The number of the next entry. Ids made from it are never used twice, even after a reversal.</summary>
    internal long NextNumber { get; init; }

    /// <summary>The company with everything on record, also what happened after the step that is being decided.</summary>
    internal Company Latest { get; init; } = new("");

    /// <summary>What <see cref="Latest"/> would be with these events.</summary>
    internal Func<IReadOnlyList<LedgerEvent>, Company> StateWith { get; init; } = _ => new("");

    internal DateOnly NotFuture(DateOnly? day)
    {
        var on = day ?? Today;
        Refuse.If(on > Today, RecordRefusals.FutureDate(on));
        return on;
    }
}

/// <summary>A command after which the history shows every date that moved.</summary>
internal interface IMovesDates;

/// <summary>A command that a participant may give, for their own holding only.</summary>
public interface IPersonal
{
    string Person { get; }

    DateOnly? On { get; }
}
