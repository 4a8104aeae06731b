namespace EquityWorkflows.Domain;

/// <summary>Each holder hears of a grant as soon as the board has made it. The figures stay behind the link.</summary>
internal static class GrantNotices
{
    public static IEnumerable<Notice> Of(Company company, Approval approval)
    {
        if (GrantOf(company, approval.Id) is not var (plan, grant))
        {
            return [];
        }

        Notice To(string email, IEnumerable<string> people)
        {
            var item = new NoticeItem(plan.NameOf(grant) + NoticeWords.ReadYourAgreement, plan.Terms.Name) { WrittenFor = Addressee.Participants(people) };
            return Notice.For(company, email, NoticeKind.Grant, NoticeWords.Granted, [item]) with { Approval = approval.Id };
        }

        var holders = grant.Holdings.Where(holding => holding.Locked > 0).Select(holding => holding.Person);
        return holders.GroupBy(company.AddressOf).Where(own => own.Key is not null).Select(own => To(own.Key!, own));
    }

    /// <summary>False once the grant is reversed or void, or nobody at the address has anything left to accept.</summary>
    public static bool StillHolds(Company company, Notice notice, Access reader) =>
        GrantOf(company, notice.Approval) is var (_, grant) && reader.People.Any(person => grant.Holdings.Find(person) is { Locked: > 0, AcceptedOn: null });

    private static (Plan, Grant)? GrantOf(Company company, string? approval) =>
        company.Approvals.GetValueOrDefault(approval ?? "") is { Figures: GrantFigures } found
        && company.Plan(found.Plan) is var plan
        && plan.Grants.Find(grant => grant.Approval == approval) is { } granted
            ? (plan, granted)
            : null;
}
