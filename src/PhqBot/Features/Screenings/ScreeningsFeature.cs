using PhqBot.Features.Screenings.Measures;

namespace PhqBot.Features.Screenings;

/// <summary>Stores results, and passes finished ones on.</summary>
internal static class ScreeningsFeature
{
    public static void AddScreenings(this IServiceCollection services)
    {
        services.AddSingleton<ScreeningRecorder>();
        services.AddSingleton<ScreeningDetacher>();
        services.AddSingleton<ScreeningPublisher>();
        services.AddSingleton<PositiveResults>();
        services.AddSingleton<MeasureReader>();
    }
}
