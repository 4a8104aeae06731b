namespace EquityWorkflows.Domain;

/// <summary>Something that happened. Its type's name in kebab case, and its members, are the stored format.</summary>
public abstract record LedgerEvent
{
    /// <summary>The state after the event. It throws if what the event rests on is gone, which is how a reversal finds what depends on it.</summary>
    internal abstract Company Apply(Company company, Entry entry);

    /// <summary>The mail that goes out at once, given the state after the event.</summary>
    internal virtual IEnumerable<Notice> Notices(Company company) => [];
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

/// <summary>A right that ran out by law at the start of <see cref="IDated.On"/>.</summary>
internal interface ILapse : IDated, IPlanEvent;

/// <summary>An event that cannot be reversed.</summary>
public interface IPermanent;

/// <summary>One line of a company's ledger. Numbers start at 1 and have no gaps.</summary>
/// <param name="On">The day it took effect.</param>
public sealed record Entry(long Number, string CommandId, string Actor, DateTimeOffset RecordedAt, DateOnly On, LedgerEvent Event);
