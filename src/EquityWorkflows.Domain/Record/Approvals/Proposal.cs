namespace EquityWorkflows.Domain;

/// <summary>Puts figures to the approvers by mail, or with <paramref name="Resolution"/> records that a meeting passed them.</summary>
public abstract record Proposal(string Plan, Resolution? Resolution, Published? Published) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution?.On ?? today;

    /// <summary>The figures as they stand on <paramref name="day"/>. They change only when a fact does, not with the day itself.</summary>
    internal abstract Figures Compute(Company company, DateOnly day);

    /// <summary>The day that the figures themselves name, after which they cannot be approved.</summary>
    internal virtual DateOnly? LastDayToApprove() => null;
}
