using static EquityWorkflows.Files.WorkbookParameters;

namespace EquityWorkflows.Files;

[Flags]
public enum WorkbookParameters
{
    None = 0,
    Plan = 1,
    Approval = 2,
    From = 4,
    To = 8,
    Year = 16,
    Decimals = 32,
}

/// <summary>Who asks for a workbook, and with what. A range includes both its days, and ends today unless it says otherwise.</summary>
/// <param name="Decimals">Of an allocation table's percentages: 2 unless given.</param>
public sealed record WorkbookRequest(
    CompanyRecord Record,
    Access Access,
    DateOnly Today,
    string? Plan = null,
    string? Approval = null,
    DateOnly? From = null,
    DateOnly? To = null,
    int? Year = null,
    int? Decimals = null
)
{
    /// <summary>Without it, STAR's tables pool staff from abroad, and the lists have no documents or accounts.</summary>
    public DetailsBook Details { get; init; } = DetailsBook.Empty;

    internal Company Company => Record.Company;

    internal DateOnly End => To ?? Today;

    /// <summary>The start of the year in which the range ends, unless it says otherwise.</summary>
    internal DateOnly Start => From ?? new(End.Year, 1, 1);

    internal IEnumerable<Plan> Plans => Plan is null ? Company.Plans.Values : [Company.Plan(Plan)];

    internal IReadOnlyList<Instrument> Instruments => [.. Plans.SelectMany(p => p.Terms.Instruments).Select(i => i.Instrument)];

    internal CountUnit Unit => CountUnit.Of(Instruments);

    /// <summary>The company, and the plan if one is asked for.</summary>
    internal Text Whose => Text.Plain(Plan is null ? Company.Name : $"{Company.Name} · {Company.Plan(Plan).Terms.Name}");
}

/// <param name="Needs">Parameters that must be given.</param>
/// <param name="Accepts">Parameters that may be.</param>
public sealed record WorkbookKind(string Id, Text Title, WorkbookParameters Needs, WorkbookParameters Accepts, IReadOnlyList<Role> Roles)
{
    internal Func<WorkbookRequest, Workbook> Make { get; init; } = null!;

    public bool IsOpenTo(Access access) => Roles.Any(access.Roles.Contains);

    /// <summary>Refuses a person who may not see it, a missing or implausible parameter, and an unknown plan or approval.</summary>
    public Workbook Build(WorkbookRequest request)
    {
        if (!IsOpenTo(request.Access))
        {
            throw new RefusedException("forbidden", "您无权查看这份报表。", "You may not see this workbook.");
        }

        var (from, to) = (Accepts.HasFlag(From) ? request.From : null, Accepts.HasFlag(To) ? request.To : null);
        (string Name, bool Faulty, Text Cause)[] checks =
        [
            ("plan", Needs.HasFlag(WorkbookParameters.Plan) && request.Plan is null, new("请选择激励计划。", "Choose a plan.")),
            ("approval", Needs.HasFlag(WorkbookParameters.Approval) && request.Approval is null, new("请选择一项审批。", "Choose an approval.")),
            (
                "from",
                from < ChinaTime.Earliest || from > (to ?? request.Today),
                new("起始日须是合理的日期，且不晚于截止日。", "The first day must be plausible, and no later than the last.")
            ),
            ("to", to < ChinaTime.Earliest || to > ChinaTime.Latest, new("截止日不是合理的日期。", "The last day is not a plausible date.")),
            ("year", request.Year is < 2000 or > 2100, new("请填写四位数的年度。", "Give the year in four digits.")),
            ("decimals", request.Decimals is < 0 or > 6, new("小数位数为 0 至 6。", "Decimals are 0 to 6.")),
        ];
        RefusedException.ThrowIfAny(checks.Where(c => c.Faulty).Select(c => new Problem("invalid-parameter", c.Cause, Text.Plain(c.Name))));
        var known = request.Record with { Company = request.Access.View(request.Company, request.Today) };
        return Make(request with { Record = known, Plan = (Needs | Accepts).HasFlag(WorkbookParameters.Plan) ? request.Plan : null, From = from, To = to });
    }
}

/// <summary>Every workbook that the product makes from a company's record.</summary>
public static class Workbooks
{
    private const WorkbookParameters OfPlan = WorkbookParameters.Plan,
        Range = From | To;

    private static readonly Role[] Staff = [Role.Operator, Role.Finance, Role.Hr, Role.Approver, Role.Auditor];
    private static readonly Role[] Books = [Role.Operator, Role.Finance, Role.Auditor];

    public static IReadOnlyList<WorkbookKind> All { get; } =
    [
        Kind("allocation", new("权益分配情况", "Allocation"), OfPlan, Decimals, Staff, r =>
            [AllocationTable.OfPlan(r.Company, r.Company.Plan(r.Plan!), r.Details, r.Decimals ?? 2).CountedIn(r.Unit)]
        ),
        Kind("register", new("管理名册", "Management register"), OfPlan, To, Staff, r => [RegisterTable.Of(r).CountedIn(r.Unit)]),
        new("approval", new("审批所附报表", "An approval's workbook"), WorkbookParameters.Approval, Decimals, Staff)
        {
            Make = r =>
                ForApproval(r.Company, r.Company.Approval(r.Approval!), r.Access.SeesLinesOf(r.Company.Approval(r.Approval!)), r.Decimals ?? 2, r.Details),
        },
        Kind("repurchase-payments", new("回购付款清单", "Repurchase payments"), OfPlan, None, Staff, r =>
            [RepurchaseTables.Payments(r.Company, r.Company.Plan(r.Plan!))]
        ),
        Kind("withheld-dividends", new("代管现金分红", "Withheld dividends"), OfPlan, None, Staff, r => [DividendTable.Of(r.Company, r.Company.Plan(r.Plan!))]),
        Kind("share-capital", new("股本结构变动", "Share capital before and after"), WorkbookParameters.Approval, None, Staff, r =>
            [CapitalTable.Of(r.Company, r.Company.Approval(r.Approval!))]
        ),
        Kind("movements", new("报告期内变动情况", "Movements in the period"), None, OfPlan | Range, Staff, r =>
            [.. MovementTables.Of(r).Select(t => t.CountedIn(r.Unit))]
        ),
        Kind("forecast", new("股份支付费用测算", "Expense forecast"), OfPlan, None, Staff, r => ForecastTables.Of(r.Company.Plan(r.Plan!).Terms)),
        Kind("expense", new("股份支付费用", "Expense"), None, OfPlan | Year, Books, ExpenseTables.Of),
        Kind("journal", new("会计分录", "Journal entries"), None, OfPlan | Range, Books, r => [JournalTable.Of(r)]),
        Kind("withholding", new("个人所得税代扣代缴清单", "Tax withholding list"), None, Year, [.. Books, Role.Hr], TaxTables.Of),
        Kind("audit-trail", new("审计轨迹", "Audit trail"), None, OfPlan | Range, [Role.Operator, Role.Auditor], AuditTables.Of),
    ];

    public static WorkbookKind? Find(string id) => All.FirstOrDefault(kind => kind.Id == id);

    /// <summary>The workbook of a grant, tranche, adjustment or repurchase, from the figures that were put to the approvers.</summary>
    /// <param name="ratings">Each person's own ratio is shown, and their shares before the board has decided. Pass <see cref="Access.SeesLinesOf"/>.</param>
    public static Workbook ForApproval(Company company, Approval approval, bool ratings = false, int decimals = 2) =>
        ForApproval(company, approval, ratings, decimals, DetailsBook.Empty);

    private static Workbook ForApproval(Company company, Approval approval, bool ratings, int decimals, DetailsBook details)
    {
        var plan = company.Plan(approval.Plan);
        var naming = new Naming(company, plan, details);
        PrintTable[] tables = approval.Figures switch
        {
            GrantFigures grant => [AllocationTable.OfGrant(company, naming, grant, decimals), AllocationTable.People(plan, grant)],
            TrancheFigures tranche when !ratings && approval.Status != ApprovalStatus.Approved =>
            [
                TrancheTables.TotalOf(TrancheTables.Of(company, naming, tranche, DayOf(company, approval), ratings)[0]),
            ],
            TrancheFigures tranche => TrancheTables.Of(company, naming, tranche, DayOf(company, approval), ratings),
            AdjustmentFigures adjustment => AdjustmentTables.Of(company, plan, adjustment),
            _ => RepurchaseTables.Of(company, plan, (RepurchaseFigures)approval.Figures),
        };
        var (subtitle, unit) = (Text.Plain($"{company.Name} · {plan.Terms.Name} · ") + approval.Title(company), approval.Figures.Unit(plan));
        return new(
            Text.Plain(plan.Terms.Name + " ") + approval.Title(company),
            [
                .. tables
                    .Select(t => t.CountedIn(unit))
                    .Concat(CapitalTable.Changes(plan, approval.Figures) ? [CapitalTable.Of(company, approval)] : [])
                    .Append(WorkingTable.Of(plan, approval))
                    .Select(t => t with { Subtitle = subtitle }),
            ]
        );
    }

    /// <summary>The day whose shares and posts an approval's figures are in. An open request follows the facts up to today.</summary>
    internal static DateOnly DayOf(Company company, Approval approval) => approval.Closed?.On ?? company.Day;

    private static WorkbookKind Kind(
        string id,
        Text title,
        WorkbookParameters needs,
        WorkbookParameters accepts,
        Role[] roles,
        Func<WorkbookRequest, IReadOnlyList<PrintTable>> tables
    ) => new(id, title, needs, accepts, roles) { Make = r => new(r.Whose + Text.Plain(" ") + title, tables(r)) };
}
