namespace EquityWorkflows.Domain;

public enum LeaverReason
{
    [Named("职务变更", "Change of post")]
    PostChange,

    [Named("降职或免职", "Demotion or removal")]
    Demotion,

    [Named("因工伤或组织调整变更职务", "Post changed by injury or reorganisation")]
    Reorganisation,

    [Named("委派至下属企业", "Seconded to a subsidiary")]
    Secondment,

    [Named("担任监事或独立董事", "Became a supervisor or independent director")]
    IneligiblePost,

    [Named("违法违纪", "Misconduct")]
    Misconduct,

    [Named("不能胜任工作", "Unfit for the post")]
    Incompetence,

    [Named("主动辞职", "Resignation")]
    Resignation,

    [Named("合同到期不续约", "Contract not renewed")]
    ContractEnded,

    [Named("协商解除劳动合同", "Left by agreement")]
    MutualAgreement,

    [Named("裁员", "Layoff")]
    Layoff,

    [Named("退休返聘", "Retired and rehired")]
    RetiredRehired,

    [Named("退休", "Retirement")]
    Retirement,

    [Named("因工丧失劳动能力", "Disabled on duty")]
    DisabledOnDuty,

    [Named("非因工丧失劳动能力", "Disabled off duty")]
    DisabledOffDuty,

    [Named("因执行职务身故", "Died on duty")]
    DiedOnDuty,

    [Named("非因执行职务身故", "Died off duty")]
    DiedOffDuty,

    [Named("所在子公司控制权变更", "Subsidiary left the group")]
    SubsidiarySold,

    [Named("丧失激励对象资格", "Disqualified")]
    Disqualified,

    [Named("违反竞业限制", "Breach of non-compete")]
    NonCompeteBreach,

    [Named("其他", "Other")]
    Other,
}

/// <summary>For type 2 stock and options the three forfeits are alike: what is unreleased lapses.</summary>
public enum Treatment
{
    [Named("按原计划继续", "Continue")]
    Continue,

    [Named("继续，不再考核个人绩效", "Continue without the personal rating")]
    ContinueWithoutRating,

    [Named("仅保留下一期，不再考核个人绩效", "Next tranche only, without the personal rating")]
    NextTrancheOnly,

    [Named("调减数量", "Reduce")]
    Reduce,

    [Named("失效（已缴款的股票按授予价格回购）", "Forfeit; type 1 stock is bought back at the grant price")]
    Forfeit,

    [Named("失效（授予价格加利息）", "Forfeit with interest")]
    ForfeitWithInterest,

    [Named("失效（授予价格与市价孰低）", "Forfeit at the lower of grant and market price")]
    ForfeitAtLowerOfMarket,
}

/// <param name="Treatments">One treatment, or several among which the committee chooses. It also sets the size of a reduction.</param>
/// <param name="Clawback">Gains from what was already released are to be returned.</param>
/// <param name="Heirs">The holding, or the money for it, passes to the heirs.</param>
public sealed record LeaverRule(LeaverReason Reason, IReadOnlyList<Treatment> Treatments, bool Clawback = false, bool Heirs = false, string? Clause = null)
{
    /// <summary>What the board has already approved outlasts the treatment by this long.</summary>
    public int? KeepsClearedMonths { get; init; }
}

public static class TreatmentKinds
{
    /// <summary>In a plan with no type 1 stock nothing is bought back, so a forfeit has no price.</summary>
    public static Text NameIn(this Treatment treatment, PlanTerms terms) =>
        treatment.ForfeitsAll() && !terms.Uses(Instrument.Type1) ? InstrumentWords.Lapse(terms.Uses(Instrument.Type2)) : treatment.Name();

    internal static bool ForfeitsAll(this Treatment treatment) =>
        treatment is Treatment.Forfeit or Treatment.ForfeitWithInterest or Treatment.ForfeitAtLowerOfMarket;
}
