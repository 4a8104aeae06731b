namespace EquityWorkflows.Domain;

/// <summary>Who is asked about one request, with the quorum of each stage fixed, and who abstains as a participant.</summary>
public sealed record Panel(IReadOnlyList<ApprovalStage> Stages, IReadOnlyList<string> Abstaining)
{
    /// <summary>The approver who has no vote because the request is their own.</summary>
    public string? Proposer { get; init; }

    internal static Panel Nobody { get; } = new([], []);
}
