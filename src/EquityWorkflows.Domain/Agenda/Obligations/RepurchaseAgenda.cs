namespace EquityWorkflows.Domain;

/// <summary>From forfeited type 1 stock to its cancellation. </summary>
internal static class RepurchaseAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        ResolveRepurchase(a)
            .Concat(a.Plan.Repurchases.SelectMany(repurchase => Steps(a, repurchase)))
            .Select(o => o with { Clause = a.Plan.Terms.Clause("repurchase") });

    private static IEnumerable<Obligation> ResolveRepurchase(PlanAgenda a)
    {
        if (RepurchaseTarget.Of(a.Company, a.Plan.Grants) is not { } due)
        {
            return [];
        }

        var work = a.Item("repurchase", RepurchaseAgendaWords.ResolveRepurchase, Role.Operator, null, due) with
        {
            Detail = RepurchaseAgendaWords.SharesWaiting(Show.Count(RepurchaseTarget.Waiting(a.Plan.Grants).Sum(own => own.Forfeit.Shares))),
            Act = a.Act<ProposeRepurchase>(),
        };
        return [a.Proposing(RepurchaseFigures.TheSubject, work)];
    }

    private static IEnumerable<Obligation> Steps(PlanAgenda a, Repurchase repurchase)
    {
        var title = a.Company.Approval(repurchase.Id).Title(a.Company) + Text.Colon;
        var awaitsTheVote = repurchase.Remaining().Contains(RepurchaseStep.ShareholdersApproved);
        DateOnly? meeting = awaitsTheVote && a.Plan.Meetings.TryGetValue(repurchase.Id, out var called) ? called : null;
        var earliest = repurchase.On.AddDays(a.Company.LeadTimes.MeetingNotice);
        if (awaitsTheVote && meeting is null)
        {
            yield return a.Item($"repurchase:{repurchase.Id}:meeting", title + RepurchaseAgendaWords.RecordMeeting, Role.Operator, null, null) with
            {
                ActBy = earliest,
                IfMissed = RepurchaseAgendaWords.DaysRunFromTheVote,
                Act = a.Act<CallMeeting>(("repurchase", repurchase.Id)),
            };
        }

        // Until the day of the vote is known, the creditors' days are counted from the first on which it could be held.
        Repurchase VotedOn(DateOnly day) =>
            awaitsTheVote ? repurchase with { Done = repurchase.Done.Add(RepurchaseStep.ShareholdersApproved, day) } : repurchase;
        foreach (var step in repurchase.Remaining().Where(step => repurchase.From(step) is not null))
        {
            var work = Step(a, repurchase, step, title);
            yield return (step, meeting) switch
            {
                (RepurchaseStep.ShareholdersApproved, _) => work with { Due = meeting ?? work.Due },
                (_, { } day) => work with { Due = VotedOn(day).Due(step) },
                _ => work with { ActBy = VotedOn(earliest).Due(step), Advice = work.Due is null ? RepurchaseAgendaWords.FromTheEarliestVote : null },
            };
        }
    }

    private static Obligation Step(PlanAgenda a, Repurchase repurchase, RepurchaseStep step, Text title)
    {
        var owner = step == RepurchaseStep.Paid ? Role.Finance : Role.Operator;
        return a.Item($"repurchase:{repurchase.Id}:{step.Code()}", title + step.Name(), owner, repurchase.From(step), repurchase.Due(step)) with
        {
            Provisional = false,
            Papers = step == RepurchaseStep.Paid ? null : repurchase.Id,
            IfMissed = step is RepurchaseStep.ShareholdersApproved or RepurchaseStep.Paid ? null : RepurchaseAgendaWords.BreachesCompanyLaw,
            Act = a.Act<RecordRepurchaseStep>(("repurchase", repurchase.Id), ("step", step.Code())),
        };
    }
}
