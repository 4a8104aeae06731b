using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>One way in which later facts disagree with approved figures. A line about a person has the shares then and now.</summary>
public sealed record DifferenceLine(Text What, string? Person = null, long? Was = null, long? Now = null, Cause? Cause = null, RepurchaseBasis? Basis = null)
{
    /// <summary>For a corrected tranche: the result that settling puts in place. Absent from 1.0.0's entries.</summary>
    [JsonInclude]
    internal PersonResult? Result { get; init; }

    /// <summary>Decisions are stored against this, so rewording a line that has no cause raises it again.</summary>
    internal string Key() =>
        (Person, Cause) switch
        {
            (null, _) => What.En,
            (_, null) => $"{Person}|{Was}|{Now}|{What.En}",
            _ => $"{Person}|{Was}|{Now}",
        };
}

public enum DifferenceDecision
{
    [Named("维持已审议的结果", "Keep the approved result")]
    Keep,

    [Named("撤销原审议，重新提请", "Reverse the approval and decide again")]
    Reopen,

    [Named("按现有记录更正，已办理的部分另行结清", "Follow the facts, and settle what was already done")]
    Settle,
}
