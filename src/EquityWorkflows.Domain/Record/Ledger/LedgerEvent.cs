namespace EquityWorkflows.Domain;

/// <summary>Something that happened. Its type's name in kebab case, and its members, are the stored format.</summary>
public abstract record LedgerEvent
{
    /// <summary>When in its entry's day it happens. Null for what is simply known, and so holds from the start.</summary>
    internal virtual PartOfDay? When => null;

    /// <summary>The state after the event. It throws if what the event rests on is not there, which is how a reversal finds what depends on it.</summary>
    internal abstract Company Apply(Company company, Entry entry);

    /// <summary>What it does on which day.</summary>
    /// <param name="known">The company with all that is known, and perhaps nothing yet of what happened.</param>
    internal virtual IEnumerable<Moment> Moments(Company known, Entry entry) =>
        When is { } phase ? [new(new(entry.On, phase), entry.Number, company => Apply(company, entry))] : [];

    /// <summary>Whether knowing this could change a moment that <paramref name="company"/> has already passed.</summary>
    internal virtual bool ChangesThePast(Company company, Entry entry) => false;

    /// <summary>For what is known without a day: throws unless what it is about exists in the end.</summary>
    internal virtual void RequireBasis(Company company) { }
}

/// <summary>An event that takes effect on a day of its own rather than the day it is recorded.</summary>
internal interface IDated
{
    DateOnly On { get; }
}

public interface IPlanEvent
{
    string Plan { get; }
}

/// <summary>An event that cannot be reversed.</summary>
public interface IPermanent;

/// <summary>One line of a company's ledger. Numbers start at 1 and have no gaps.</summary>
/// <param name="On">The day it took effect.</param>
public sealed record Entry(long Number, string CommandId, string Actor, DateTimeOffset RecordedAt, DateOnly On, LedgerEvent Event);
