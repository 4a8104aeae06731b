namespace EquityWorkflows.Files;

/// <summary>A matter that the board decides, on the committee's opinion.</summary>
internal abstract class Resolved(PlanSetting setting) : Matter(setting)
{
    public abstract Meeting Meeting { get; }

    /// <summary>What the committee is asked to find.</summary>
    public abstract Prose Finding { get; }

    /// <summary>Whether the shareholders vote too.</summary>
    public virtual Prose Authority => $"根据股东会对董事会的授权，本事项无需提交股东会审议。";

    /// <summary>False where the same thing came about with no meeting.</summary>
    public virtual bool HasOpinion => true;

    public override bool CitesCounsel => true;

    public override Prose Opening => $"公司于{Meeting.On.Or("会议日期")}召开{Meeting.Name()}，审议通过了《关于{Subject}的议案》。{Authority}";
}
