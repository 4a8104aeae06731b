namespace EquityWorkflows.Domain;

public sealed record MovedDate(string Key, Text What, DateOnly? Was, DateOnly? Now)
{
    public Text Describe() => Was is { } was ? RecordWords.DateMoved(was) : RecordWords.DateFixed;
}
