namespace EquityWorkflows.Domain;

/// <summary>The second person's answer. The change is decided anew on today's record. An operator may withdraw their own, and decline any that is not about them.</summary>
[Named("复核一项变更", "Decide a waiting change"), AlsoBy(Role.Approver)]
public sealed record DecideChange(string Change, bool Confirm) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var change = company.WaitingChanges.GetValueOrDefault(Change) ?? throw Refuse.With(SafeguardRefusals.NotWaiting(Change));
        var seconds = SecondPerson.For(company, change);
        var mayAsAnOperator = Confirm ? seconds.Count == 0 : change.Subject != context.Actor || change.By == context.Actor;
        Refuse.If(!seconds.Contains(context.Actor) && !(company.IsOperator(context.Actor) && mayAsAnOperator), SafeguardRefusals.NeedsAnother);
        var decided = new ChangeDecided(Change, change.About, Confirm);
        if (!Confirm)
        {
            return [decided];
        }

        // Otherwise an operator could ask for a change, lose the role, and still count as its first person.
        Refuse.If(!Access.Of(company, change.By).MayGive(change.Command), SafeguardRefusals.AskerHasGone);
        var events = change.Command.Decide(company, context).ToList();
        Refuse.If(SecondPerson.BasisOf(company, events) != change.Basis, SafeguardRefusals.Overtaken);
        return [decided, .. events];
    }
}

[Named("变更已复核", "Waiting change decided")]
public sealed record ChangeDecided(string Change, Text About, bool Confirmed) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { WaitingChanges = company.WaitingChanges.Remove(Change) };
}
