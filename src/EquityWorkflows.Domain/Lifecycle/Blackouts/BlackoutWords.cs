namespace EquityWorkflows.Domain;

internal static class BlackoutWords
{
    public static Text EventArose => new("事件发生日", "the event arose");
}
