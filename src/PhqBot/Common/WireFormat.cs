using System.Text.Json;
using System.Text.Json.Serialization;

namespace PhqBot.Common;

/// <summary>How values are spelled outside the program: in the API, in exports and in stored JSON.</summary>
internal static class WireFormat
{
    public static JsonStringEnumConverter Enums { get; } =
        new(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false);

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web) { Converters = { Enums } };

    /// <summary>Like <see cref="Json"/>, leaving out what is null, false or 0.</summary>
    public static JsonSerializerOptions CompactJson { get; } =
        new(Json) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

    /// <summary><c>InProgress</c> is <c>in-progress</c>.</summary>
    public static string Name(this Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static T? Parse<T>(string? name)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Where(value => value.Name().Equals(name, StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault();
}
