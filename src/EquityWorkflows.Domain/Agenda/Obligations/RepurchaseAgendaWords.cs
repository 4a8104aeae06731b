namespace EquityWorkflows.Domain;

internal static class RepurchaseAgendaWords
{
    public static Text ResolveRepurchase => new("董事会审议回购注销", "The board resolves on a repurchase");

    public static Text SharesWaiting(string shares) => new($"{shares} 股待回购。", $"{shares} shares are waiting.");

    public static Text BreachesCompanyLaw => new("违反《公司法》的减资程序。", "The Company Law's procedure for reducing capital is breached.");
}
