namespace EquityWorkflows.Domain;

internal static class DetailsWords
{
    public const string China = "中国";

    public static string[] ForChina { get; } = ["中华人民共和国", "中国大陆", "中国内地", "中国籍", "China", "Chinese", "PRC", "CN", "CHN"];
}
