namespace EquityWorkflows.Files;

/// <summary>A meeting as far as it is known.</summary>
/// <param name="Reference">What an operator typed for it: its name, or an announcement's number.</param>
internal sealed record Meeting(DateOnly? On = null, string? Reference = null)
{
    public static Meeting Of(Approval approval) => new(approval.Closed?.On, approval.Proposal.Resolution?.Reference);

    /// <param name="unknown">What the blank asks for.</param>
    public Prose Name(string unknown = "第×届董事会第×次会议") => (Reference?.Contains('会', StringComparison.Ordinal) == true ? Reference : null).Or(unknown);
}

/// <summary>The company and the plan that papers are about, and the names that filings give their parts.</summary>
internal sealed class PlanSetting(WorkbookRequest request)
{
    public const string Measures = "《上市公司股权激励管理办法》",
        Committee = "董事会薪酬与考核委员会";

    public static Text MayStillHoldOffice =>
        new(
            "退休返聘，按已卸任列示；仍任董事或高级管理人员的，请在其人员信息中按返聘后的日期重新登记职务",
            "Retired and was taken on again, and is shown as out of office. If they still hold it, edit their post with a later day"
        );

    public WorkbookRequest Request => request;

    public Company Company { get; } = request.Access.View(request.Record.Company, request.Today);

    public Plan Plan => Company.Plan(request.Plan ?? "");

    public DateOnly Today => request.Today;

    public Naming Naming => new(Company, Plan, request.Details);

    public Exchange? Exchange => Company.ExchangeOf(Plan);

    public string CompanyName => Company.Listing?.FullName ?? Company.Name;

    public Prose PlanName => $"{Text.Plain(Plan.Terms.Name)}";

    public Prose Registrar => $"中国证券登记结算有限责任公司{(Exchange?.Name().Zh[..2]).Or("上海/深圳")}分公司";

    /// <summary>Those of this plan that stand.</summary>
    public IReadOnlyList<Entry> Entries =>
        field ??= [
            .. request
                .Record.Standing()
                .Where(entry => (entry.Event as IPlanEvent)?.Plan == request.Plan && !Company.EntriesWithoutBasis.Contains(entry.Number)),
        ];

    public IReadOnlyList<Loss> Losses => field ??= Loss.In(Plan);

    public IEnumerable<Approval> Approved =>
        Company
            .Approvals.Values.Where(approval => approval.Plan == Plan.Id && IsCarriedOut(approval))
            .OrderBy(approval => (approval.Closed?.On, approval.Closed?.Entry));

    public bool IsCarriedOut(Approval approval) =>
        approval is { Status: ApprovalStatus.Approved, Closed: { } closed } && !Company.EntriesWithoutBasis.Contains(closed.Entry);

    /// <summary>The plan at the end of a day, on all that is known now.</summary>
    public Plan PlanOn(DateOnly day) => request.Record.On(day).Plans.GetValueOrDefault(Plan.Id) ?? Plan;

    /// <summary>公司法 art. 160: no sale for half a year after leaving office.</summary>
    public bool HasJustLeftOffice(string person, DateOnly day) => !Company.HoldsOffice(person, day) && Company.HoldsOffice(person, day.AddMonths(-6));

    /// <summary>Officers who retired and were taken on again. The rules take their office as ended, and they may well have kept it.</summary>
    public IEnumerable<string> Rehired(DateOnly day) =>
        Company
            .Departures.Values.Select(known => known.Departure)
            .Where(left => left.Reason == LeaverReason.RetiredRehired && left.On <= day && Plan.Includes(left.Person))
            .Select(left => left.Person)
            .Where(person => Company.PersonOn(person, day).IsOfficer() && !Company.HoldsOffice(person, day));

    /// <summary>限制性股票 alone, unless the plan has both kinds.</summary>
    public string Noun(Instrument instrument) =>
        instrument == Instrument.Option || (Plan.Terms.Uses(Instrument.Type1) && Plan.Terms.Uses(Instrument.Type2)) ? instrument.Name().Zh : "限制性股票";

    public static Prose Count(long shares, Instrument instrument) => $"{shares}{CountUnit.Of(instrument).One}";

    public static Prose Price(decimal yuan, Instrument instrument) => $"{yuan}元/{CountUnit.Of(instrument).One}";

    /// <summary>Such as 首次授予, or 预留授予（第二批）.</summary>
    public static Prose Part(string part, int round) =>
        $"{(part == ReserveTerms.Id ? "预留" : "首次")}授予{Prose.If(round > 1, $"（第{Prose.Numeral(round)}批）")}";

    public Prose Of(Grant grant) => $"{Part(grant.Part, grant.Round)}{(Plan.Terms.Instruments.Count > 1 ? Noun(grant.Instrument) : "部分")}";

    /// <summary>Such as 首次授予部分第一个解除限售期.</summary>
    public Prose Of(Grant grant, string tranche) =>
        $"{Of(grant)}{Period(Plan.SchedulesOf(grant.Part)[grant.Tranche(tranche).Schedule], grant.Tranche(tranche).Index, grant.Instrument)}";

    public static Prose Period(Schedule schedule, int index, Instrument instrument) =>
        $"{Prose.If(schedule.Class is not null, $"{schedule.Class}类激励对象")}第{Prose.Numeral(index + 1)}个{instrument.Release()}期";

    public static Prose Source(InstrumentTerms terms) =>
        (terms.Source, terms.TreasuryShares) switch
        {
            (ShareSource.Treasury, _) => $"公司回购的本公司A股普通股",
            (_, not null) => $"公司回购的和/或向激励对象定向发行的本公司A股普通股",
            _ => $"公司向激励对象定向发行的本公司A股普通股",
        };

    /// <summary>Of shares that have been issued, for which it is known.</summary>
    public static Prose Source(params List<ShareIssue> issues) =>
        (issues.Sum(issue => issue.FromTreasury), issues.Sum(issue => issue.Shares - issue.FromTreasury)) switch
        {
            (0, _) => $"公司向激励对象定向发行的本公司A股普通股",
            (_, 0) => $"公司回购的本公司A股普通股",
            var (treasury, fresh) => $"公司回购的本公司A股普通股{treasury}股和向激励对象定向发行的{fresh}股",
        };
}
