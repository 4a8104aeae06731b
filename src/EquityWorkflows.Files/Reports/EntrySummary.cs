namespace EquityWorkflows.Files;

/// <summary>One line that tells an entry from others of its kind. The entry may have been reversed, so what it names may be gone.</summary>
public static class EntrySummary
{
    /// <summary>A release goes by its instrument's own verb.</summary>
    public static Text NameOf(Company company, LedgerEvent happened) =>
        happened is Released released && GrantOf(company, released.Plan, released.Grant) is { } grant
            ? Names.Of(typeof(Released)) with
            {
                Zh = "已" + grant.Instrument.Release().Zh,
            }
            : Names.Of(happened.GetType());

    public static Text? Of(Company company, LedgerEvent happened) =>
        happened switch
        {
            VoteCast { Abstained: true } vote => new Text("弃权", "Abstains") + Note(vote.Reason),
            VoteCast vote => (vote.Approve ? new Text("同意", "Approves") : new("驳回", "Rejects")) + Note(vote.Reason),
            ApprovalClosed closed => closed.Cause,
            IApprovalEvent part => company.Approvals.GetValueOrDefault(part.Approval)?.Title(company),
            PlanCreated created => Text.Plain(created.Terms.Name),
            RosterSet roster => People(roster.People.Count)
                + (company.Plans.GetValueOrDefault(roster.Plan) is { } plan ? CountUnit.Of(plan.Terms, roster.Part) : CountUnit.Shares).Count(
                    roster.People.Sum(p => p.Shares)
                ),
            PaymentsRecorded paid => new(
                $"{paid.Payments.Count} 笔，{Show.Money(paid.Payments.Sum(p => p.Amount))} 元",
                $"{paid.Payments.Count} payments, {Show.Money(paid.Payments.Sum(p => p.Amount))} yuan"
            ),
            GrantRegistered registered => Count(company, registered.Plan, registered.Grant, registered.Shares),
            Released released => Tranche(company, released.Plan, released.Grant, released.Tranche)
                + Text.Plain(" · ")
                + People(released.Lines.Count)
                + Count(company, released.Plan, released.Grant, released.Total()),
            TrancheOpened opened => Tranche(company, opened.Plan, opened.Grant, opened.Tranche),
            TrancheClosed closed => Tranche(company, closed.Plan, closed.Grant, closed.Tranche),
            CorporateActionRecorded recorded => Text.Plain(recorded.Action.ExDate.Iso() + " ") + recorded.Action.Describe(),
            ResultsRecorded results => Text.Join("、", ", ", results.Results.Take(6).Select(r => r.Key().Describe())),
            ReportsRecorded reports => Text.Join("、", ", ", reports.Reports.Take(6).Select(r => r.Kind.Name() + Text.Plain(" " + r.On.Iso()))),
            RatingsRecorded ratings => new($"{ratings.Year} 年，{ratings.Ratings.Count} 人", $"{ratings.Year}, {ratings.Ratings.Count} people"),
            UnitResultsRecorded units => Text.Plain($"{units.Year} · ") + Text.Join("、", ", ", units.Units.Take(6).Select(u => Text.Plain(u.Unit))),
            DepartureRecorded left => company.Who(left.Departure.Person) + Text.Plain($" · {left.Departure.On.Iso()} ") + left.Departure.Reason.Name(),
            PeersChanged changed => Of(changed.Change),
            TermReviewed review => company.Who(review.Person) + (review.Passed ? new Text(" · 合格", " · passed") : new(" · 不合格", " · failed")),
            GraceEnded ended when company.Departures.TryGetValue(ended.Departure, out var known) => company.Who(known.Departure.Person),
            DepartureDecided decided => company.Plans.GetValueOrDefault(decided.Plan) is { } plan
                ? decided.Treatment.NameIn(plan.Terms)
                : decided.Treatment.Name(),
            RepurchaseStepRecorded step => step.Step.Name(),
            DraftStepRecorded step => step.Step.Name(),
            Waived waived => company.Who(waived.Person) + Text.Plain(" · ") + Count(company, waived.Plan, waived.Grant, waived.Shares),
            ExerciseRequested asked => company.Who(asked.Person) + Text.Plain(" · ") + Count(company, asked.Plan, asked.Grant, asked.Shares),
            SharesCorrected corrected => company.Who(corrected.Person)
                + Text.Plain(" · ")
                + Count(company, corrected.Plan, corrected.Grant, corrected.Change)
                + Note(corrected.Reason),
            AgreementAccepted accepted => company.Who(accepted.Person),
            ListingSet set => Text.Plain($"{set.Listing.StockCode} {set.Listing.ShortName}"),
            PaymentAccountSet set => Text.Plain(set.Account.InALine()) + Note(set.Plan is null ? null : company.Plans.GetValueOrDefault(set.Plan)?.Terms.Name),
            ListColumnsSet set => set.List.Name(),
            AgreementTemplateSet set => company.Documents.Find(filed => filed.Document.Hash == set.Hash) is { } own
                ? Text.Plain(own.Document.Name)
                : new("标准文本", "The standard text"),
            DetailsChanged changed => (changed.People is [var one] ? company.Who(one) : FigureText.People(changed.People.Count))
                + (changed.Erased ? new Text(" · 已删除", " · erased") : Text.Plain("")),
            AppealFiled appeal => company.Who(appeal.Person),
            AppealDecided appeal => company.Who(appeal.Person),
            PersonUpdated updated => company.Who(updated.Person.Id),
            PeopleMerged merged => Text.Plain($"{merged.Duplicate} → ") + company.Who(merged.Person),
            MemberSet set => Text.Plain($"{set.Member.Name} · ") + Text.Join("、", ", ", set.Member.Roles.Select(r => r.Name())),
            AddressesChanged changed => Of(company, changed.Changes),
            AddressesConfirmed confirmed => Of(company, confirmed.Changes),
            MemberMoved moved => Text.Plain($"{moved.Was} → {moved.Now}"),
            MemberIdentified said => Text.Plain(company.NameAt(said.Email) + (said.Same ? " = " : " ≠ ")) + company.Who(said.Person),
            MemberUnlisted unlisted => Text.Plain($"{company.NameAt(unlisted.Email)} · {unlisted.Name}"),
            SafeguardsSet set => set.Describe(),
            ChangeRequested asked => asked.Change.About,
            ChangeDecided decided => (decided.Confirmed ? new Text("确认：", "Confirmed: ") : new("驳回：", "Declined: ")) + decided.About,
            OperatorAppointed appointed => Text.Plain($"{appointed.Name} · {appointed.Email}") + Note(appointed.Reason),
            CompanyClosed closed => Text.Plain(closed.Reason),
            MemberRemoved removed => Text.Plain(removed.Email),
            DocumentFiled filed => Text.Plain(filed.Document.Name),
            IncidentRecorded incident => incident.Incident.Kind.Name(),
            DifferenceDecided decided => decided.Decision.Name() + Note(decided.Reason),
            EntriesReversed reversed => Text.Plain("#" + string.Join(", #", reversed.Numbers)) + Note(reversed.Reason),
            DatesMoved moved => Text.Join("；", "; ", moved.Dates.Take(4).Select(d => d.What + Text.Plain($" {d.Was?.Iso() ?? "…"} → {d.Now?.Iso() ?? "…"}"))),
            PeriodClosed closed => new($"截至 {closed.Through.Iso()}", $"through {closed.Through.Iso()}"),
            TaxFiled filed => Text.Plain(filed.Month.Iso()[..7]) + (filed.Deferred ? new Text("，递延缴纳", ", payment deferred") : Text.Plain("")),
            TaxPaid paid => Text.Join(" · ", " · ", new[] { paid.Month?.Iso()[..7], paid.Person }.OfType<string>().Select(Text.Plain)),
            WorkPutOff put => put.What + Text.Plain($" → {put.Postponement.Until.Iso()}") + Note(put.Postponement.Reason),
            RuleBroken flag => flag.Rules + Note(flag.Reason),
            PaymentDaySet day => Tranche(company, day.Plan, day.Grant, day.Tranche) + Note(day.PayBy.Iso()),
            MeetingCalled called => Text.Plain(called.MeetingOn.Iso()),
            FormalitiesChosen { SwitchedOff: [_, ..] off } => new Text("关闭：", "Switched off: ")
                + Text.Join("、", ", ", off.Select(formality => formality.Name())),
            RemindersBounced bounced => Text.Plain(string.Join(", ", bounced.To.Take(6))),
            ApproversSet set => Text.Join(
                "；",
                "; ",
                set.Policy.Stages.Select(stage => Text.Plain($"{stage.Name} {string.Join(", ", stage.Approvers)}".Trim()))
            ),
            CompanyCreated created => Text.Plain(created.Name),
            ShareholdersApproved { VotesFor: { } votes, VotesPresent: { } present } => new(
                $"同意 {Show.Count(votes)} 票，出席 {Show.Count(present)} 票",
                $"{Show.Count(votes)} votes for, of {Show.Count(present)} present"
            ),
            ShareCapitalRecorded capital => CountUnit.Shares.Count(capital.Shares),
            ClosingPricesRecorded closes => Text.Join(
                "、",
                ", ",
                closes.Prices.Take(6).Select(price => Text.Plain($"{price.On.Iso()} {Show.Money(price.Close)}"))
            ),
            RefundsRecorded refunds => People(refunds.Refunds.Count) + FigureText.Yuan(refunds.Refunds.Sum(r => r.Amount)),
            TranchesCancelled cancelled => Text.Join("、", ", ", cancelled.Tranches.Select(id => Tranche(company, cancelled.Plan, cancelled.Grant, id))),
            PlanTerminated ended => Text.Plain(ended.Resolution.Reference),
            PlanAmended { Resolution: { } resolution } => Text.Plain(resolution.Reference),
            TaskCompleted { Note: { } note } => Text.Plain(note),
            _ => null,
        };

    public static Text Of(PeerChange change)
    {
        static Text Named(Text verb, IReadOnlyList<string> peers) =>
            peers.Count == 0 ? Text.Plain("") : Text.Plain(" · ") + verb + Text.Join("、", ", ", peers.Select(Text.Plain));
        Text years = change.OnlyThatYear ? new($"仅 {change.Year} 年", $"For {change.Year} only") : new($"自 {change.Year} 年起", $"From {change.Year}");
        return years + Named(new("剔除", "drops "), change.Dropped) + Named(new("增加", "adds "), change.Added) + Note(change.Reason);
    }

    private static Text Of(Company company, IReadOnlyList<AddressChange> changes)
    {
        Text Each(AddressChange change) =>
            company.Who(change.Person)
            + Text.Plain($" {change.Was ?? "—"} → {change.Now ?? "—"}")
            + (change.Waits ? new("（待确认）", " (waits)") : Text.Plain(""));
        return (changes.Count > 1 ? People(changes.Count) : Text.Plain("")) + Text.Join("；", "; ", changes.Take(20).Select(Each));
    }

    private static Text Note(string? words) => Text.Plain(words is null ? "" : " · " + words);

    private static Text Count(Company company, string plan, string grant, long shares) =>
        CountUnit.Of(GrantOf(company, plan, grant)?.Instrument ?? Instrument.Type1).Count(shares);

    private static Grant? GrantOf(Company company, string plan, string grant) => company.Plans.GetValueOrDefault(plan)?.Grants.Find(g => g.Id == grant);

    private static Text People(int count) => FigureText.People(count) + new Text("，", ", ");

    private static Text Tranche(Company company, string id, string grant, string tranche) =>
        company.Plans.GetValueOrDefault(id) is { } plan
        && plan.Grants.Find(g => g.Id == grant) is { } found
        && found.Tranches.Find(t => t.Id == tranche) is { } part
            ? plan.NameOf(found, part)
            : Text.Plain($"{grant} {tranche}");
}
